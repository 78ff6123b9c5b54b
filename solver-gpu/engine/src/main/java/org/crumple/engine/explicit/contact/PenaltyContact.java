package org.crumple.engine.explicit.contact;

import java.util.List;
import java.util.stream.Stream;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.explicit.nodes.RigidState;
import org.crumple.engine.explicit.nodes.Welded;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Model;
import org.crumple.engine.parallel.Workers;

/** The contact between bodies and tools, and of each body with itself, as far as they meet. */
public final class PenaltyContact {
    /** Finding the surface anew is dear, so it waits until things have moved by this share of {@link Scene#size}. */
    private static final double EROSION_DELAY = 0.02;

    private final Scene scene;
    private final Drift drift;
    private final Sweep vertexSweep;
    private final Sweep edgeSweep;
    private final Books books;
    private final Drift.Mark searched;
    private final Drift.Mark sifted;
    private final boolean idle;
    private Trees trees;

    /** How much further than they must the outer and inner lists reach; zero when they are out of date. */
    private double outerSkin;

    private double innerSkin;

    /** Bounds the relative motion since the inner lists were made. */
    private double travelled;

    private boolean eroded;
    private double travelledSinceErosion;

    /** The tools are in the model's order. The nodes need their masses and stiffnesses by the first {@link #apply}. */
    public PenaltyContact(Model model, Nodes nodes, List<RigidState> tools, Welded welded, Workers workers) {
        Scene shared = new Scene(model, nodes, tools, welded);
        scene = shared;
        idle = !scene.pairing.anyMeet();
        drift = new Drift(scene.vertices, scene.pairing, workers);
        vertexSweep = new Sweep(scene, workers, () -> new VertexProbe(shared));
        edgeSweep = new Sweep(scene, workers, () -> new EdgeProbe(shared));
        books = new Books(scene.pairing, scene.vertices.ownerCount());
        searched = drift.newMark();
        sifted = drift.newMark();
        trees = new Trees(scene);
    }

    /** Adds the forces and stiffnesses of contact to the nodes' and the tools', after a step of this length. */
    public void apply(double step) {
        if (idle) {
            return;
        }
        scene.step = step;
        scene.stepMotion = step * drift.follow();
        if (scene.starting) {
            scene.stiffnesses.calibrate(scene.facets);
        }
        followErosion();
        if (!innerListsHold()) {
            renewLists();
        }
        vertexSweep.meet(books);
        if (!edgeSweep.isIdle()) {
            vertexSweep.showSqueezes(true);
            edgeSweep.meet(books);
            vertexSweep.showSqueezes(false);
        }
        if (scene.starting) {
            scene.starting = false;
            forget();
        }
    }

    private void followErosion() {
        travelledSinceErosion = eroded ? travelledSinceErosion + scene.stepMotion : 0;
        if (eroded && (outerSkin == 0 || travelledSinceErosion >= EROSION_DELAY * scene.size)) {
            eroded = false;
            scene.resurface();
            trees = new Trees(scene);
            forget();
        }
    }

    /** The sum of the steps' motions is cheap but counts every vibration, so the true motion has the last word. */
    private boolean innerListsHold() {
        travelled += scene.stepMotion;
        if (travelled + scene.stepMotion < innerSkin) {
            return true;
        }
        travelled = drift.since(sifted);
        return travelled + scene.stepMotion < 0.8 * innerSkin;
    }

    /** The skins grow with the speed, so that the lists last for some steps. */
    private void renewLists() {
        double size = scene.size;
        double motion = scene.stepMotion < size ? scene.stepMotion : size;
        innerSkin = Math.max(Math.clamp(6 * motion, 0.05 * size, 0.4 * size), 2 * motion);
        if (!(drift.since(searched) + innerSkin <= outerSkin)) {
            outerSkin = Math.max(Math.clamp(40 * motion, 0.4 * size, size), 2 * innerSkin);
            trees.fit();
            vertexSweep.search(trees, outerSkin);
            edgeSweep.search(trees, outerSkin);
            drift.set(searched);
        }
        vertexSweep.sift(innerSkin);
        edgeSweep.sift(innerSkin);
        drift.set(sifted);
        travelled = 0;
    }

    /** Tells which elements of a body's mesh have been deleted so far. */
    public void erode(int body, boolean[] deleted) {
        eroded |= scene.bodies.get(body).erode(deleted);
    }

    /** A body's friction work, contact energy and damping loss so far. */
    public Energies energies(int body) {
        return books.of(body, springs());
    }

    /** Likewise for a free tool, of its contacts with other tools. */
    public Energies toolEnergies(int tool) {
        return books.of(scene.vertices.bodyCount + tool, springs());
    }

    /** So far, in metres. An overlap that was drawn does not count. */
    public double deepestPenetration() {
        return books.deepest();
    }

    /** The contacts that carry force. */
    public int count() {
        return (int) springs().filter(Spring::pushes).count();
    }

    private Stream<Spring> springs() {
        return Stream.concat(vertexSweep.springs(), edgeSweep.springs());
    }

    /** Drops the lists of candidates, so that what follows depends on the exchanged state alone. */
    public void forget() {
        outerSkin = 0;
        innerSkin = 0;
    }

    public void exchange(StateExchange state) {
        scene.starting = state.number("contact starting", scene.starting ? 1 : 0) != 0;
        scene.stiffnesses.exchange(state);
        books.exchange(state);
        edgeSweep.exchange(state, "edge contacts");
        vertexSweep.exchange(state, "vertex contacts");
        if (state.isRestoring()) {
            forget();
        }
    }
}
