package org.crumple.engine.explicit.contact;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.parallel.Workers;

/** All the patches of one kind of subject. They work in parallel, and what they find is summed in their order. */
final class Sweep {
    /** Less work than this is done sooner than another thread could be told of it. */
    private static final int WORTH_SHARING = 200;

    private final Scene scene;
    private final Workers workers;
    private final List<Probe> probes;
    private final List<Patch> patches;
    private final List<Patch> busy = new ArrayList<>();
    private final Workers.Task meetBusy;
    private int workload;

    Sweep(Scene scene, Workers workers, Supplier<Probe> newProbe) {
        this.scene = scene;
        this.workers = workers;
        probes = Stream.generate(newProbe).limit(workers.count()).toList();
        patches = IntStream.range(0, Math.ceilDiv(scene.vertices.count, Patch.VERTICES))
                .mapToObj(index -> new Patch(scene.vertices, index))
                .toList();
        meetBusy = (index, worker) -> busy.get(index).meet(probes.get(worker));
    }

    void search(Trees trees, double skin) {
        workers.forEach(patches.size(), (index, worker) -> patches.get(index).search(probes.get(worker), trees, skin));
    }

    void sift(double skin) {
        workers.forEach(patches.size(), (index, worker) -> patches.get(index).sift(probes.get(worker), skin));
        busy.clear();
        workload = 0;
        for (Patch patch : patches) {
            if (patch.workload() > 0) {
                busy.add(patch);
                workload += patch.workload();
            }
        }
    }

    /** Finds this cycle's forces, hands them to the nodes and tools, and books their work. */
    void meet(Books books) {
        if (workload >= WORTH_SHARING) {
            workers.forEach(busy.size(), meetBusy);
        } else {
            for (int index = 0; index < busy.size(); index++) {
                meetBusy.run(index, 0);
            }
        }
        for (int index = 0; index < busy.size(); index++) {
            busy.get(index).loads.deliver();
            busy.get(index).springs.settle(books);
        }
    }

    /** Raises {@link Scene#squeezes} to those of the springs, or clears them again. */
    void showSqueezes(boolean shown) {
        for (int index = 0; index < busy.size(); index++) {
            List<Spring> springs = busy.get(index).springs.all();
            for (int k = 0; k < springs.size(); k++) {
                Spring spring = springs.get(k);
                scene.squeezes[spring.vertex()] =
                        shown ? Math.max(scene.squeezes[spring.vertex()], spring.squeeze()) : 0;
            }
        }
    }

    boolean isIdle() {
        return busy.isEmpty();
    }

    Stream<Spring> springs() {
        return patches.stream().flatMap(patch -> patch.springs.all().stream());
    }

    void exchange(StateExchange state, String name) {
        DoubleBuffer saved =
                DoubleBuffer.allocate(Spring.STATE_SIZE * (int) springs().count());
        springs().forEach(spring -> spring.save(saved));
        double[] stored = state.list(name, saved.array());
        if (!state.isRestoring()) {
            return;
        }
        patches.forEach(patch -> patch.springs.all().clear());
        for (DoubleBuffer rest = DoubleBuffer.wrap(stored); rest.hasRemaining(); ) {
            Spring spring = new Spring();
            spring.restore(rest);
            patches.get(spring.vertex() / Patch.VERTICES).springs.all().add(spring);
        }
    }
}
