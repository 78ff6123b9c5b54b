package org.crumple.engine.explicit.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.engine.explicit.nodes.Clusters;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Body;

/** Makes the batches of a body's solid elements. */
public final class Solids {
    private Solids() {}

    /** Empty if the body has only shells. The batches share their scratch space, one for each worker. */
    public static List<Batch> batches(int bodyIndex, Body whole, Nodes nodes, int workerCount) {
        if (whole.mesh().blocks().stream().allMatch(block -> block.type().isShell())) {
            return List.of();
        }
        Workspace[] workspaces =
                Stream.generate(Workspace::new).limit(workerCount).toArray(Workspace[]::new);
        List<Batch> batches = new ArrayList<>();
        int firstElement = 0;
        for (int index = 0; index < whole.mesh().blocks().size(); index++) {
            ElementBlock block = whole.mesh().blocks().get(index);
            Body body = whole.asBlock(index);
            int offset = firstElement;
            firstElement += block.size();
            if (block.type().isShell()) {
                continue;
            }
            for (int[] cluster : Clusters.of(block, body.mesh().coordinates(), batchSize(block.type()))) {
                int[] elements =
                        Arrays.stream(cluster).map(element -> offset + element).toArray();
                int[] connectivity = Arrays.stream(cluster)
                        .flatMap(element -> IntStream.range(0, block.type().nodeCount())
                                .map(corner -> nodes.first[bodyIndex] + block.node(element, corner)))
                        .toArray();
                batches.add(new SolidBatch(
                        bodyIndex, body, elements, connectivity, nodes, workspaces, maker(block.type(), body)));
            }
        }
        return batches;
    }

    /** Dearer elements come in smaller batches, so that a small model still keeps every thread busy. */
    private static int batchSize(ElementType type) {
        return switch (type) {
            case HEX8, BENDING_HEX8, TET4 -> 256;
            case TET10, PYRAMID5, WEDGE6 -> 128;
            case HEX20 -> 64;
            case SOLID_SHELL8, TRI3, QUAD4 -> 32;
        };
    }

    private static Function<Workspace, Pack> maker(ElementType type, Body body) {
        return switch (type) {
            case HEX8, BENDING_HEX8 -> work -> new Hexahedra(body, work);
            case TET4, TET10, PYRAMID5, WEDGE6, HEX20 -> work -> new Isoparametric(type.parent(), body, work);
            case SOLID_SHELL8 -> work -> new Walls(body, work);
            case TRI3, QUAD4 -> throw new IllegalArgumentException("A shell is not a solid.");
        };
    }
}
