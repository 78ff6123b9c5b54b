package org.crumple.engine.explicit.solid;

import java.util.List;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Body;

/** Makes the batches of a body's solid elements. */
public final class Solids {
    private Solids() {}

    public static List<Batch> batches(int bodyIndex, Body body, Nodes nodes, int workerCount) {
        return List.of();
    }
}
