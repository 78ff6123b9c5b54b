package org.crumple.runs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.Symmetry;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.crumple.results.Frame;
import org.crumple.results.Summary;

/** The mass and size of each whole part, for the summary. */
final class PartFigures {
    private PartFigures() {}

    /** Point masses count, and mass added by scaling does not. */
    static Map<String, Summary.Part> of(Job job, List<Frame.Part> modelled) {
        Assembly assembly = job.assembly();
        Map<String, Summary.Part> parts = new LinkedHashMap<>();
        assembly.parts().forEach((name, mesh) -> {
            int body = assembly.indexOf(name);
            Symmetry halving = assembly.symmetry().halving(mesh);
            parts.put(
                    name,
                    new Summary.Part(
                            job.massWithImages(name)
                                    * halving.copies()
                                    / assembly.symmetry().copies(),
                            Bounds.of(halving.withImages(outline(modelled.get(body))))));
        });
        return parts;
    }

    /** Of the elements that are left, since the nodes of the others fly on; or of all, if none is left. */
    static double[] outline(Frame.Part part) {
        Mesh mesh = part.mesh();
        BitSet eroded = part.eroded();
        if (eroded.isEmpty() || eroded.cardinality() == mesh.elementCount()) {
            return mesh.outline();
        }
        List<ElementBlock> blocks = new ArrayList<>();
        BitSet held = new BitSet();
        int first = 0;
        for (ElementBlock block : mesh.blocks()) {
            blocks.add(without(block, eroded.get(first, first + block.size())));
            IntStream.of(blocks.getLast().nodes()).forEach(held::set);
            first += block.size();
        }
        double[] coordinates = new double[mesh.coordinates().length];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            mesh.node(held.get(node) ? node : held.nextSetBit(0)).store(coordinates, node);
        }
        return new Mesh(coordinates, blocks, Map.of()).outline();
    }

    private static ElementBlock without(ElementBlock block, BitSet gone) {
        int corners = block.type().nodeCount();
        return new ElementBlock(
                block.type(),
                IntStream.range(0, block.nodes().length)
                        .filter(corner -> !gone.get(corner / corners))
                        .map(corner -> block.nodes()[corner])
                        .toArray(),
                IntStream.range(0, block.thickness().length)
                        .filter(shell -> !gone.get(shell))
                        .mapToDouble(shell -> block.thickness()[shell])
                        .toArray());
    }
}
