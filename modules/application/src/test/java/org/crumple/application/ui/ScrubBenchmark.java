package org.crumple.application.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.workbench.Workbench;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Scrubs through results of 200,000 elements on Linux: a block, and a wall, whose every element is on the outside. It is
 * no part of the tests; run it with {@code scripts/ui-test ScrubBenchmark}.
 */
@UiTest
class ScrubBenchmark {
    private static final int STEPS = 8;

    @ParameterizedTest
    @CsvSource({"block, 50, 50, 80", "wall, 400, 1, 500"})
    void scrub(String name, int across, int deep, int high, @TempDir Path folder) throws IOException {
        Mesh mesh = grid(across, deep, high);
        SqueezedRun run = SqueezedRun.write(folder.resolve(name + ".run"), mesh, STEPS);
        // Writing the frames is the solver's work, and leaves garbage that the desktop would not have.
        IntStream.range(0, 5).forEach(_ -> System.gc());
        AtomicLong peak = new AtomicLong();
        ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
        ScheduledFuture<?> sampling = sampler.scheduleWithFixedDelay(
                () -> peak.accumulateAndGet(residentMegabytes(), Math::max), 0, 20, TimeUnit.MILLISECONDS);
        long start = System.nanoTime();
        ViewportTest.show(run);
        View.awaitText(name + ".run");
        Ui.waitFor("OpenGL", () -> "OPENGL".equals(View.canvas().getClientProperty("painter")));
        long opened = System.nanoTime();
        for (int step = 0; step < 2 * STEPS; step++) {
            double time = (double) (step % STEPS) / STEPS;
            Ui.run(() -> Workbench.get().time.set(time));
            View.awaitText("At " + UnitSystem.SI.format(time, Dimension.TIME));
        }
        assertThat(sampling.isDone()).as("the sampling of memory has failed").isFalse();
        sampler.close();
        long megabytes = peak.get();
        System.out.printf(
                Locale.ROOT,
                "%s of %d elements: opens in %.1f s; %.2f s a frame; at most %d MB resident%n",
                name,
                mesh.elementCount(),
                (opened - start) / 1e9,
                (System.nanoTime() - opened) / 1e9 / (2 * STEPS),
                megabytes);
        Ui.run(() -> Workbench.get().activeRun.set(Optional.empty()));
        assertThat(megabytes).isLessThan(1500);
    }

    /** Cubes of 1 mm. The mesher would refuse so many nodes, which a run reaches by mirroring. */
    private static Mesh grid(int across, int deep, int high) {
        int row = across + 1;
        int layer = row * (deep + 1);
        double[] coordinates = new double[3 * layer * (high + 1)];
        IntStream.Builder cells = IntStream.builder();
        for (int node = 0; node < coordinates.length / 3; node++) {
            int x = node % row;
            int y = node % layer / row;
            int z = node / layer;
            new Vec3(x, y, z).times(1e-3).store(coordinates, node);
            if (x < across && y < deep && z < high) {
                for (int first : new int[] {node, node + layer}) {
                    cells.add(first).add(first + 1).add(first + 1 + row).add(first + row);
                }
            }
        }
        return new Mesh(
                coordinates,
                List.of(new ElementBlock(ElementType.HEX8, cells.build().toArray())),
                Map.of());
    }

    private static long residentMegabytes() {
        try {
            return Files.readAllLines(Path.of("/proc/self/status")).stream()
                    .filter(line -> line.startsWith("VmRSS"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
