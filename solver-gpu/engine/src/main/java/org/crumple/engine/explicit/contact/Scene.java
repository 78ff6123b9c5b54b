package org.crumple.engine.explicit.contact;

import java.util.List;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.explicit.nodes.RigidState;
import org.crumple.engine.explicit.nodes.Welded;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Tool;

/** What every task of a cycle reads: the surfaces, the rules, the scales and the step. */
final class Scene {
    final Vertices vertices;
    final Pairing pairing;
    final Stiffnesses stiffnesses;
    final List<ExposedFaces> bodies;

    /** The length of a short edge of the bodies' surfaces, in metres. Every tolerance is a share of it. */
    final double size;

    /** A distance that counts as none. */
    final double roundOff;

    /** How far beside a facet or an edge a contact may slide before it lets go. */
    final double overhang;

    /** How deep the deepest spring at each vertex is squeezed. */
    final double[] squeezes;

    Facets facets;
    Edges edges;

    /** The step just made, in seconds. */
    double step;

    /** No two points moved further than this in it, relative to each other. */
    double stepMotion;

    /** Whether this is the first cycle, in which overlaps are taken as drawn. */
    boolean starting = true;

    private final List<Tool> tools;

    Scene(Model model, Nodes nodes, List<RigidState> states, Welded welded) {
        tools = model.tools();
        vertices = new Vertices(model, nodes, states);
        pairing = new Pairing(model, vertices, welded);
        bodies = model.bodies().stream()
                .map(body -> new ExposedFaces(body.mesh()))
                .toList();
        facets = new Facets(vertices, bodies, tools);
        edges = new Edges(vertices, facets, pairing);
        size = edges.shortLength(owner -> bodies.isEmpty() || !vertices.isTool(owner));
        roundOff = 1e-9 * size;
        overhang = 0.05 * size;
        squeezes = new double[vertices.count];
        stiffnesses = new Stiffnesses(model, vertices, pairing, size);
    }

    /** Finds the surfaces anew, after erosion. */
    void resurface() {
        facets = new Facets(vertices, bodies, tools);
        edges = new Edges(vertices, facets, pairing);
    }

    /** How deep inside a solid a point may be found and still be caught. Thin walls limit that within one body. */
    double capture(int owner, int other) {
        return (owner == other ? 0.01 : 0.05) * size;
    }
}
