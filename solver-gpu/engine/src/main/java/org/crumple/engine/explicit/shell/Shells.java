package org.crumple.engine.explicit.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.engine.explicit.nodes.Clusters;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Body;

/** Makes the batches of a body's shells. */
public final class Shells {
    private Shells() {}

    /** Empty if the body has no shells. The batches share scratch space, one for each worker. */
    public static List<Batch> batches(int bodyIndex, Body whole, Nodes nodes, int workerCount) {
        List<Batch> batches = new ArrayList<>();
        double[] coordinates = whole.mesh().coordinates();
        Map<ElementType, Kinematics[]> scratch = new EnumMap<>(ElementType.class);
        int elementsBefore = 0;
        for (int index = 0; index < whole.mesh().blocks().size(); index++) {
            ElementBlock block = whole.mesh().blocks().get(index);
            Body body = whole.asBlock(index);
            int firstElement = elementsBefore;
            elementsBefore += block.size();
            if (!block.type().isShell()) {
                continue;
            }
            for (int[] cluster : Clusters.of(block, coordinates, Rows.LENGTH)) {
                List<RestShell> shells = Arrays.stream(cluster)
                        .mapToObj(element -> RestShell.of(block, element, coordinates))
                        .toList();
                batches.add(new ShellBatch(
                        bodyIndex,
                        body,
                        Arrays.stream(cluster)
                                .map(element -> firstElement + element)
                                .toArray(),
                        connectivity(block, cluster, nodes.first[bodyIndex]),
                        new RestShape(shells, Moduli.of(body.law())),
                        scratch.computeIfAbsent(block.type(), type -> scratch(type, workerCount))));
            }
        }
        return batches;
    }

    private static int[] connectivity(ElementBlock block, int[] cluster, int firstNode) {
        return Arrays.stream(cluster)
                .flatMap(element -> IntStream.range(0, block.type().nodeCount())
                        .map(corner -> firstNode + block.node(element, corner)))
                .toArray();
    }

    private static Kinematics[] scratch(ElementType type, int workerCount) {
        return Stream.generate(() -> type == ElementType.TRI3 ? new Triangles() : new Quadrilaterals())
                .limit(workerCount)
                .toArray(Kinematics[]::new);
    }
}
