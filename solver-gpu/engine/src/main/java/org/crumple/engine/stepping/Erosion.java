package org.crumple.engine.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Model;

/** Deletes failed elements between steps, and keeps contact and pressures to what is left. Their nodes keep their mass. */
final class Erosion {
    private final Model model;
    private final Surface surface;
    private final Potential potential;
    private final int[] failing;

    /** By body and element, as contact and the loads last heard. */
    private final boolean[][] deleted;

    private int[] looseNodes = {};

    Erosion(Model model, Surface surface, Potential potential) {
        this.model = model;
        this.surface = surface;
        this.potential = potential;
        failing = IntStream.range(0, model.bodies().size())
                .filter(body -> model.bodies().get(body).canFail())
                .toArray();
        deleted = model.bodies().stream()
                .map(body -> new boolean[body.mesh().elementCount()])
                .toArray(boolean[][]::new);
    }

    /** Returns whether any element went. */
    boolean deleteFailed(double[] positions, Accounts accounts) {
        for (int body : failing) {
            accounts.erode(body, potential.strain.deleteFailed(body));
        }
        boolean[][] before = deleted.clone();
        if (!followDeletions()) {
            return false;
        }
        BitSet bared = new BitSet();
        for (int body : failing) {
            markNodes(body, element -> deleted[body][element] && !before[body][element], bared);
        }
        potential.contact.easeAround(bared::get, positions);
        accounts.erodeContacts(potential.contact.storedEnergies(positions));
        return true;
    }

    /** Catches up with the elements that the strain energy has deleted or restored. Returns whether there were any. */
    boolean followDeletions() {
        boolean changed = false;
        for (int body : failing) {
            boolean[] now = potential.strain.deleted(body);
            changed |= !Arrays.equals(now, deleted[body]);
            deleted[body] = now;
            potential.loads.erode(body, now);
        }
        if (changed) {
            potential.strain.noteDeletions();
            resurface();
        }
        return changed;
    }

    private void resurface() {
        List<Body> remains = new ArrayList<>();
        BitSet held = new BitSet();
        for (int index = 0; index < deleted.length; index++) {
            Body body = model.bodies().get(index);
            boolean[] gone = deleted[index];
            Mesh mesh = new Mesh(body.mesh().coordinates(), blocksOf(index, element -> !gone[element]), Map.of());
            remains.add(new Body(body.name(), mesh, body.law(), body.density()));
            markNodes(index, element -> !gone[element], held);
        }
        looseNodes = IntStream.range(0, surface.bodyNodeCount())
                .filter(node -> !held.get(node))
                .toArray();
        int framesFrom = surface.firstNode(deleted.length + model.tools().size());
        double[] frames = Arrays.copyOfRange(surface.restPositions(), 3 * framesFrom, 3 * surface.nodeCount());
        potential.contact.resurface(Surface.of(model.withGeometry(remains, model.tools()), frames));
    }

    private void markNodes(int body, IntPredicate chosen, BitSet marks) {
        for (ElementBlock block : blocksOf(body, chosen)) {
            Arrays.stream(block.nodes()).forEach(node -> marks.set(surface.firstNode(body) + node));
        }
    }

    /** Some of a body's elements, chosen by their number in its mesh. */
    private List<ElementBlock> blocksOf(int body, IntPredicate chosen) {
        List<ElementBlock> blocks = new ArrayList<>();
        int count = 0;
        for (ElementBlock block : model.bodies().get(body).mesh().blocks()) {
            int first = count;
            int[] nodes = IntStream.range(0, block.nodes().length)
                    .filter(k -> chosen.test(first + k / block.type().nodeCount()))
                    .map(k -> block.nodes()[k])
                    .toArray();
            if (nodes.length > 0) {
                blocks.add(new ElementBlock(block.type(), nodes));
            }
            count += block.size();
        }
        return blocks;
    }

    /** The nodes that have no element left. Without inertia, nothing would hold them. */
    int[] looseNodes() {
        return looseNodes;
    }

    int count() {
        return Arrays.stream(failing)
                .map(body -> (int) IntStream.range(0, deleted[body].length)
                        .filter(element -> deleted[body][element])
                        .count())
                .sum();
    }

    /** In kg. */
    double mass() {
        return Arrays.stream(failing)
                .mapToDouble(body ->
                        potential.strain.deletedMass(body, model.bodies().get(body)))
                .sum();
    }
}
