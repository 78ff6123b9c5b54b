package org.crumple.engine.explicit.solid;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.explicit.shell.Disguised;
import org.crumple.engine.stepping.Rig;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.VonMises;

/** Times the explicit solids in plastic flow, beside the plain hexahedron. The script benchmarks/solids runs it. */
public final class SolidsBenchmark {
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final VonMises STEEL = new VonMises(Hencky.of(200e9, 0.3), Hardening.linear(250e6, 1e9));
    private static final double STEP = 1e-7;
    private static final int ROUNDS = 20;
    private static final long ROUND_NANOS = 100_000_000;

    private SolidsBenchmark() {}

    public static void main(String[] arguments) {
        Mesh mesh = cube(ElementType.HEX8, 16);
        double fast = time("hexahedron", mesh, STEEL);
        Nodes nodes = new Specimen(mesh, STEEL).nodes;
        PlainHexahedron[] elements =
                PlainHexahedron.of(mesh, new PlainHexahedron.Metal(200e9, 0.3, 250e6, 1e9, Specimen.DENSITY));
        double[] forces = new double[3 * nodes.count];
        double plain = time("plain hexahedron", elements.length, nodes, () -> {
            for (PlainHexahedron element : elements) {
                element.advance(nodes.positions, nodes.velocities, STEP, forces);
            }
        });
        time("hexahedron, any law", mesh, new Disguised(STEEL));
        time("tetrahedron", cube(ElementType.TET10, 8), STEEL);
        time("solid-shell", cube(ElementType.SOLID_SHELL8, 8), STEEL);
        System.out.printf(Locale.ROOT, "The hexahedron is %.1f times as fast as the plain one.%n", plain / fast);
    }

    private static Mesh cube(ElementType type, int across) {
        return Rig.box(type, new Vec3(1, 1, 1).times(across * 1e-3), across, across, across);
    }

    private static double time(String name, Mesh mesh, MaterialLaw law) {
        Specimen specimen = new Specimen(mesh, law);
        return time(name, mesh.elementCount(), specimen.nodes, () -> {
            for (int batch = 0; batch < specimen.batches.size(); batch++) {
                if (specimen.batches.get(batch).advance(specimen.nodes, STEP, STEP, 0) >= 0) {
                    throw new IllegalStateException("An element is inside out.");
                }
            }
        });
    }

    /** Prints and returns the core time of the best round. The cube is squeezed and stretched by turns, by 1%. */
    private static double time(String name, int elementCount, Nodes nodes, Runnable cycle) {
        double[] flow = Specimen.mapped(nodes.rest, at -> new Vec3(at.x(), at.y(), -2 * at.z()).times(5e-4 / STEP));
        System.arraycopy(Specimen.shaken(flow, 1, new SplittableRandom(1)), 0, nodes.velocities, 0, flow.length);
        double best = Double.POSITIVE_INFINITY;
        double bytes = Double.POSITIVE_INFINITY;
        long cycles = 0;
        for (int round = 0; round < ROUNDS; ) {
            long first = cycles;
            long nanos = 0;
            long allocated = 0;
            while (nanos < ROUND_NANOS) {
                move(nodes, ++cycles % 10 == 0);
                allocated -= THREAD.getCurrentThreadAllocatedBytes();
                nanos -= THREAD.getCurrentThreadCpuTime();
                cycle.run();
                nanos += THREAD.getCurrentThreadCpuTime();
                allocated += THREAD.getCurrentThreadAllocatedBytes();
            }
            best = Math.min(best, nanos / 1e3 / (cycles - first) / elementCount);
            bytes = Math.min(bytes, (double) allocated / (cycles - first));
            round += cycles > 100 ? 1 : 0;
        }
        System.out.printf(Locale.ROOT, "%-22s %7.3f µs an element and cycle, %.0f bytes a cycle%n", name, best, bytes);
        return best;
    }

    private static void move(Nodes nodes, boolean reverse) {
        Arrays.setAll(nodes.velocities, k -> reverse ? -nodes.velocities[k] : nodes.velocities[k]);
        Arrays.setAll(nodes.positions, k -> nodes.positions[k] + STEP * nodes.velocities[k]);
    }
}
