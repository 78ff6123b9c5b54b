package org.crumple.application.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.results.Frame;
import org.crumple.results.RunReader;
import org.crumple.results.RunWriter;
import org.crumple.workbench.RunSession;
import org.crumple.workbench.Watched;

/**
 * A run folder with known frames. At time t, the mesh has lost t / 2 of its height, and has a plastic strain of t and a
 * stress of 200 t MPa throughout.
 */
record SqueezedRun(Path folder, Watched<Contents> contents) implements RunSession {
    /** Writes frames at even steps from 0 to 1 s. */
    static SqueezedRun write(Path folder, Mesh mesh, int steps) throws IOException {
        try (RunWriter writer = RunWriter.create(folder, false)) {
            for (int step = 0; step <= steps; step++) {
                writer.addFrame(frame(mesh, (double) step / steps));
            }
        }
        RunReader reader = new RunReader(folder);
        return new SqueezedRun(
                folder, new Watched<>(new Contents(Optional.empty(), reader.history(), reader.frames(), List.of())));
    }

    private static Frame frame(Mesh mesh, double time) {
        double[] start = mesh.coordinates();
        double[] displacements = new double[start.length];
        Arrays.setAll(displacements, at -> at % 3 == 2 ? -start[at] * time / 2 : 0);
        double[] positions = new double[start.length];
        Arrays.setAll(positions, at -> start[at] + displacements[at]);
        double[] stress = new double[mesh.elementCount()];
        Arrays.fill(stress, 200e6 * time);
        double[] strain = new double[stress.length];
        Arrays.fill(strain, time);
        Vec3 top = Vec3.Z.times(Bounds.of(positions).max().z());
        return new Frame(
                time,
                List.of(new Frame.Part(mesh.withCoordinates(positions), displacements, stress, strain)),
                List.of(new Frame.Plane(top, Vec3.Z.times(-1)), new Frame.Plane(Vec3.ZERO, Vec3.Z)));
    }
}
