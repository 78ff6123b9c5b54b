package org.crumple.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;

/** A part as it is drawn: its shells have their thickness, and some elements may be hidden. Keep it for every frame. */
public final class Figure {
    private final Slabs slabs;
    private final List<ElementBlock> blocks;
    private final Skin skin;

    public Figure(Mesh undeformed, BitSet hidden) {
        slabs = new Slabs(undeformed, hidden);
        List<ElementBlock> solids = solids(undeformed, hidden);
        List<Boundary.Face> faces = new ArrayList<>(Boundary.of(new Mesh(undeformed.coordinates(), solids, Map.of()))
                .faces());
        faces.addAll(slabs.faces());
        skin = Skin.of(slabs.points(undeformed), new Boundary(faces));
        blocks = Stream.concat(solids.stream(), Stream.of(slabs.hexahedra())).toList();
    }

    /** The outside, when the mesh has this shape. */
    public Surface outside(Mesh mesh, double[] nodeValues) {
        return skin.at(slabs.points(mesh), atPoints(nodeValues));
    }

    /** The face that a section lays open. */
    public Surface cap(Section section, Mesh mesh, double[] nodeValues) {
        return section.cap(new Mesh(slabs.points(mesh), blocks, Map.of()), atPoints(nodeValues));
    }

    /** Of an outside that this figure made, the faces whose nodes are all in a set. */
    public Surface within(Surface outside, BitSet nodes) {
        BitSet points = new BitSet();
        IntStream.range(0, slabs.pointCount())
                .filter(point -> nodes.get(slabs.nodeOf(point)))
                .forEach(points::set);
        return skin.within(outside, points);
    }

    private double[] atPoints(double[] nodeValues) {
        double[] values = new double[slabs.pointCount()];
        Arrays.setAll(values, point -> nodeValues[slabs.nodeOf(point)]);
        return values;
    }

    private static List<ElementBlock> solids(Mesh mesh, BitSet hidden) {
        List<ElementBlock> solids = new ArrayList<>();
        int next = 0;
        for (ElementBlock block : mesh.blocks()) {
            int first = next;
            int size = block.type().nodeCount();
            if (!block.type().isShell()) {
                solids.add(new ElementBlock(
                        block.type(),
                        IntStream.range(0, block.nodes().length)
                                .filter(at -> !hidden.get(first + at / size))
                                .map(at -> block.nodes()[at])
                                .toArray()));
            }
            next += block.size();
        }
        return solids;
    }
}
