package org.crumple.cases.deck.abaqus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.cases.deck.Region;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.abaqus.AbaqusModel;
import org.crumple.meshing.formats.abaqus.Card;
import org.crumple.meshing.formats.abaqus.Elements;
import org.crumple.meshing.formats.abaqus.Scope;
import org.crumple.meshing.formats.abaqus.Surface;

/** Makes regions of the deck's sets and surfaces. */
final class Regions {
    private final AbaqusModel model;
    private final Bodies bodies;
    private final BitSet turning = new BitSet();

    /** Something that acts on one freedom, from 0, of a region. */
    @FunctionalInterface
    interface Action {
        void apply(Region region, int freedom);
    }

    Regions(Reading reading, Bodies bodies) {
        model = reading.model;
        this.bodies = bodies;
        Elements elements = model.elements();
        for (int element = 0; element < elements.size(); element++) {
            if (elements.type(element).dimension() == 2) {
                Arrays.stream(elements.nodes(element)).forEach(turning::set);
            }
        }
        reading.all("COUPLING").forEach(coupling -> turning.set(coupling.referenceNode()));
    }

    /** Of a set, or of a node by its number, which has no name. */
    Region nodes(Scope scope, String label, Place place) {
        return new Region(scope.nodeSetName(label), scope.nodes(label, place), List.of(), List.of());
    }

    Region surface(Scope scope, String label, Place place) {
        Surface surface = scope.surface(label, place);
        if (!surface.isAnalytical()) {
            return new Region(surface.name(), surface.nodes(), corners(surface.faces()), List.of());
        }
        String body = bodies.nameOfSurface(surface);
        if (body == null) {
            throw new InputException(
                    place,
                    "The surface " + Card.quoted(label) + " belongs to no rigid body.",
                    "Name it in a *RIGID BODY.");
        }
        return Region.ofBody(body);
    }

    /** Every node and body. */
    Region everything() {
        return new Region("", IntStream.range(0, model.nodeCount()).toArray(), List.of(), bodies.names());
    }

    /** The edges of shells give none. */
    List<int[]> corners(List<Surface.Face> faces) {
        List<int[]> corners = new ArrayList<>();
        for (Surface.Face face : faces) {
            int dimension = model.elements().type(face.element()).dimension();
            if (dimension == 3 || (dimension == 2 && face.side() <= 0)) {
                int[] nodes = model.elements().nodes(face);
                int[] front = Arrays.stream(nodes)
                        .limit(nodes.length == 3 || nodes.length == 6 ? 3 : 4)
                        .distinct()
                        .toArray();
                if (front.length >= 3 && face.side() != Surface.Face.BACK) {
                    corners.add(front);
                }
                if (front.length >= 3 && (face.side() == Surface.Face.BACK || face.side() == Surface.Face.BOTH)) {
                    corners.add(IntStream.range(0, front.length)
                            .map(i -> front[front.length - 1 - i])
                            .toArray());
                }
            }
        }
        return corners;
    }

    /** Turns a rotation node's translations into its body's rotations, and drops rotations where nothing can turn. */
    void resolve(Region region, int freedom, Action action) {
        int[] ordinary = Arrays.stream(region.nodes())
                .filter(node -> !isRotationNode(node))
                .toArray();
        for (int node : ordinary.length < region.nodes().length && freedom < 3 ? region.nodes() : new int[0]) {
            String body = bodies.nameOfRotationNode(node);
            if (body != null) {
                action.apply(Region.ofBody(body), freedom + 3);
            }
        }
        if (Arrays.stream(ordinary).anyMatch(node -> freedom < 3 || turns(node))) {
            action.apply(new Region(region.name(), ordinary, List.of(), List.of()), freedom);
        }
    }

    boolean isRotationNode(int node) {
        return bodies.nameOfRotationNode(node) != null;
    }

    boolean turns(int node) {
        return turning.get(node) || bodies.nameOfReference(node) != null;
    }
}
