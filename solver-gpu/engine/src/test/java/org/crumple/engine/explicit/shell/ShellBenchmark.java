package org.crumple.engine.explicit.shell;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import jdk.incubator.vector.DoubleVector;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.VonMises;

/** Times the vector shells against the scalar ones of the tests, with every point flowing and with none. */
public final class ShellBenchmark {
    private static final VonMises STEEL = new VonMises(Hencky.of(210e9, 0.3), Hardening.linear(330e6, 500e6));
    private static final double SLOW = Double.POSITIVE_INFINITY;
    private static final double ROUND_SECONDS = 0.1;
    private static final int WARM_ROUNDS = 8;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private record Cost(double microseconds, double bytes) {}

    private ShellBenchmark() {}

    public static void main(String[] arguments) {
        System.out.println(DoubleVector.SPECIES_PREFERRED.length() + " lanes; µs of core time per shell and cycle");
        for (ElementType type : List.of(ElementType.QUAD4, ElementType.TRI3)) {
            compare(type, true);
            compare(type, false);
        }
    }

    private static void compare(ElementType type, boolean flowing) {
        Mesh mesh = Sheet.crumpled(type, 80, 2.5e-3, 1.5e-3, new SplittableRandom(1));
        Sheet sheet = new Sheet(mesh, STEEL);
        Nodes nodes = sheet.nodes;
        Arrays.setAll(nodes.velocities, k -> (flowing ? 1e-4 : 1e-9) * nodes.rest[k]);
        Batch[] batches = sheet.batches.toArray(Batch[]::new);
        Cost vector = measure(mesh.elementCount(), step -> {
            for (Batch batch : batches) {
                batch.advance(nodes, step, SLOW, 0);
            }
        });
        ScalarShell[] shells = ScalarShell.of(mesh, STEEL).toArray(ScalarShell[]::new);
        Cost scalar = measure(mesh.elementCount(), step -> {
            for (ScalarShell shell : shells) {
                shell.advance(nodes, step, SLOW, sheet.loads);
            }
        });
        System.out.printf(
                Locale.ROOT,
                "%-5s %-7s vector %.3f  scalar %.3f  ratio %.1f  bytes allocated %.0f%n",
                type,
                flowing ? "flowing" : "elastic",
                vector.microseconds,
                scalar.microseconds,
                scalar.microseconds / vector.microseconds,
                vector.bytes);
    }

    /** The median round, once the compiler has done its work. */
    private static Cost measure(int shellCount, DoubleConsumer cycle) {
        double[] times = new double[WARM_ROUNDS];
        int warm = 0;
        long bytes = 0;
        for (int round = 0; warm < WARM_ROUNDS && round < 300; round++) {
            long allocated = THREADS.getCurrentThreadAllocatedBytes();
            long start = THREADS.getCurrentThreadCpuTime();
            long cycles = 0;
            while (THREADS.getCurrentThreadCpuTime() - start < 1e9 * ROUND_SECONDS) {
                cycle.accept(1);
                cycles++;
            }
            times[round % WARM_ROUNDS] = (THREADS.getCurrentThreadCpuTime() - start) / (1e3 * cycles * shellCount);
            bytes = (THREADS.getCurrentThreadAllocatedBytes() - allocated) / cycles;
            warm = bytes < shellCount ? warm + 1 : 0;
        }
        Arrays.sort(times);
        return new Cost(times[WARM_ROUNDS / 2], bytes);
    }
}
