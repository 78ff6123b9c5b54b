package org.crumple.meshing.cad;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.MeshFormats;
import org.crumple.meshing.raw.RawMesh;
import org.jspecify.annotations.Nullable;

/** Meshes STEP and IGES files with Gmsh, which is a separate program. */
public final class CadFiles {
    private static final Duration TIME_LIMIT = Duration.ofMinutes(5);

    /** The system property that names the program, if it is not {@code gmsh} on the path. */
    private static final String PROGRAM = "crumple.gmsh";

    /** With no target unit, Gmsh reads any file in millimetres. Version 4.8 cannot be given one for IGES. */
    private static final double MILLIMETRE = 1e-3;

    private static final String SCRIPT = """
            SetFactory("OpenCASCADE");
            Geometry.OCCTargetUnit = "";
            Geometry.OCCSewFaces = sew;
            Geometry.OCCMakeSolids = sew;
            Merge Str(part);
            solids() = Volume{:};
            If (#solids() > 1)
              BooleanFragments{ Volume{:}; Delete; }{}
            EndIf
            If (size == 0)
              size = General.BoundingBoxSize / 20;
            EndIf
            Mesh.CharacteristicLengthMax = size;
            Mesh.CharacteristicLengthMin = size / 3;
            Mesh.CharacteristicLengthFromCurvature = 1;
            Mesh.MinimumElementsPerTwoPi = 12;
            Mesh.MinimumCirclePoints = 12;
            Mesh.CharacteristicLengthExtendFromBoundary = 0;
            Mesh.ElementOrder = 2;
            Mesh.HighOrderOptimize = 1;
            """;

    private CadFiles() {}

    /** By its extension. */
    public static boolean isCad(Path file) {
        return name(file).matches("(?s).*\\.(step|stp|iges|igs)");
    }

    /** Whether Gmsh can be found. */
    public static boolean available() {
        return program().isPresent();
    }

    /**
     * Returns ten-node tetrahedra, or triangles if the file has no solid, in metres: the file states its own unit.
     *
     * @param size the length of an element, in metres; a twentieth of the part's diagonal if null
     * @throws InputException naming the file, if Gmsh is absent, fails or takes too long
     * @throws CancellationException if the thread is interrupted
     */
    public static RawMesh mesh(Path file, @Nullable Double size) {
        return mesh(file, size, program(), TIME_LIMIT);
    }

    static RawMesh mesh(Path file, @Nullable Double size, Optional<Path> program, Duration limit) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new InputException("There is no such file.", "Check the path.");
            }
            Path gmsh = program.orElseThrow(() -> new InputException(
                    "STEP and IGES files are meshed by the program Gmsh, which was not found.",
                    "Install it from https://gmsh.info or with your package manager, and put gmsh on the PATH."
                            + " Or save the part as an STL file, which needs nothing else."));
            try (GmshRun run = new GmshRun(gmsh, limit)) {
                // A copy under a plain name needs no quoting, and has no option file beside it for Gmsh to obey.
                boolean iges = name(file).endsWith("s");
                String copy = iges ? "part.iges" : "part.step";
                Files.copy(file, run.file(copy));
                String settings = "sew = " + (iges ? 1 : 0) + "; part = \"" + copy + "\"; size = "
                        + (size == null ? 0 : size / MILLIMETRE) + ";\n";
                return inMetres(MeshFormats.read(curvedOrStraight(run, settings + SCRIPT)));
            }
        } catch (IOException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            throw new InputException(
                    Place.of(file.toString()),
                    "Gmsh could not be run on it: " + e.getMessage(),
                    "Check that gmsh starts, and that the file can be read.");
        } catch (InputException e) {
            throw e.at(Place.of(file.toString()));
        }
    }

    /** Where Gmsh cannot untangle its curved elements, their edges are left straight. */
    private static Path curvedOrStraight(GmshRun run, String script) throws IOException {
        try {
            return run.mesh(script);
        } catch (InputException failure) {
            if (!String.valueOf(failure.getMessage()).contains("ScaledJac")) {
                throw failure;
            }
            return run.mesh(script + "Mesh.HighOrderOptimize = 0; Mesh.SecondOrderLinear = 1;\n");
        }
    }

    /** Keeps the cells of the highest dimension. */
    private static RawMesh inMetres(RawMesh mesh) {
        int dimension = mesh.blocks().stream()
                .mapToInt(block -> block.type().dimension())
                .max()
                .orElse(0);
        if (dimension < 2) {
            throw new InputException("Gmsh found no solid and no surface in it.", "Export the part again, as a solid.");
        }
        return new RawMesh(
                DoubleStream.of(mesh.coordinates())
                        .map(length -> length * MILLIMETRE)
                        .toArray(),
                mesh.nodeNumbers(),
                mesh.blocks().stream()
                        .filter(block -> block.type().dimension() == dimension)
                        .toList(),
                Map.of(),
                Map.of());
    }

    static Optional<Path> program() {
        String given = System.getProperty(PROGRAM, "");
        Stream<File> candidates = given.isEmpty()
                ? Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "")
                                .split(File.pathSeparator, -1))
                        .flatMap(folder -> Stream.of(new File(folder, "gmsh"), new File(folder, "gmsh.exe")))
                : Stream.of(new File(given));
        return candidates
                .filter(file -> file.isFile() && file.canExecute())
                .map(file -> file.toPath().toAbsolutePath())
                .findFirst();
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
