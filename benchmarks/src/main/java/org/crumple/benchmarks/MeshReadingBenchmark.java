package org.crumple.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.crumple.meshing.formats.MeshFormats;
import org.crumple.meshing.formats.scan.TextOutput;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;

/** Times the reading of 100,000 and a million elements in each format: hexahedra, or triangles where it holds only those. */
public final class MeshReadingBenchmark {
    private static final List<String> SOLIDS = List.of("msh", "inp", "k", "bdf", "vtk", "vtu");
    private static final List<String> SURFACES = List.of("stl", "obj", "ply");
    private static final int SIDE = 100;

    private MeshReadingBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("crumple-meshes");
        System.out.println(
                "| Format | A million: size | 100,000 | A million | Ratio |\n| --- | --- | --- | --- | --- |");
        for (List<String> endings : List.of(SOLIDS, SURFACES)) {
            boolean solid = endings.equals(SOLIDS);
            RawMesh small = solid ? hexahedra(10) : triangles(500);
            RawMesh large = solid ? hexahedra(100) : triangles(5000);
            for (String ending : endings) {
                Path file = folder.resolve("mesh." + ending);
                write(small, file, ending);
                // The first reading warms the compiler up.
                seconds(file, small);
                double less = seconds(file, small);
                write(large, file, ending);
                double more = seconds(file, large);
                System.out.printf(
                        Locale.ROOT,
                        "| .%s | %d MB | %.2f s | %.2f s | %.0f |%n",
                        ending,
                        Files.size(file) >> 20,
                        less,
                        more,
                        more / less);
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    /** The processor time of the whole process, so that collecting garbage counts. */
    private static double seconds(Path file, RawMesh written) {
        var system = ManagementFactory.getPlatformMXBean(com.sun.management.OperatingSystemMXBean.class);
        long start = system.getProcessCpuTime();
        if (MeshFormats.read(file).cellCount() != written.cellCount()) {
            throw new IllegalStateException("Cells were lost in " + file);
        }
        return 1e-9 * (system.getProcessCpuTime() - start);
    }

    private static RawMeshBuilder lattice(int rows, int layers) {
        RawMeshBuilder mesh = new RawMeshBuilder();
        for (int layer = 0; layer <= layers; layer++) {
            for (int row = 0; row <= rows; row++) {
                for (int column = 0; column <= SIDE; column++) {
                    mesh.addNode(mesh.nodeCount() + 1, column / 3.0, row / 7.0, layer / 11.0);
                }
            }
        }
        return mesh;
    }

    private static RawMesh hexahedra(int layers) {
        RawMeshBuilder mesh = lattice(SIDE, layers);
        int row = SIDE + 1;
        for (int cell = 0; cell < SIDE * SIDE * layers; cell++) {
            int low = cell % SIDE + row * (cell / SIDE % SIDE + row * (cell / SIDE / SIDE));
            int top = low + row * row;
            int[] nodes = {low, low + 1, low + row + 1, low + row, top, top + 1, top + row + 1, top + row};
            mesh.addCell(CellType.HEX8, "block", cell + 1, nodes);
        }
        return mesh.build();
    }

    private static RawMesh triangles(int rows) {
        RawMeshBuilder mesh = lattice(rows, 0);
        for (int square = 0; square < SIDE * rows; square++) {
            int first = square + square / SIDE;
            mesh.addCell(CellType.TRI3, "", 2 * square + 1, new int[] {first, first + 1, first + SIDE + 2});
            mesh.addCell(CellType.TRI3, "", 2 * square + 2, new int[] {first, first + SIDE + 2, first + SIDE + 1});
        }
        return mesh.build();
    }

    /** The formats that Crumple only reads are written here, as text. */
    private static void write(RawMesh mesh, Path file, String ending) throws IOException {
        int nodes = mesh.nodeCount();
        int cells = mesh.cellCount();
        switch (ending) {
            case "bdf" ->
                TextOutput.write(file, out -> {
                    points(mesh, out, "GRID,#,,", ",");
                    cells(mesh, out, "CHEXA,#,1", ",", 1);
                });
            case "vtk" ->
                TextOutput.write(file, out -> {
                    out.write("# vtk DataFile Version 4.2\n\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS " + nodes
                            + " double\n");
                    points(mesh, out, "", " ");
                    out.write("CELLS " + cells + " " + 9 * cells + "\n");
                    cells(mesh, out, "8", " ", 0);
                    out.write("CELL_TYPES " + cells + "\n" + "12\n".repeat(cells));
                });
            case "obj" ->
                TextOutput.write(file, out -> {
                    points(mesh, out, "v ", " ");
                    cells(mesh, out, "f", " ", 1);
                });
            case "ply" ->
                TextOutput.write(file, out -> {
                    out.write("ply\nformat ascii 1.0\nelement vertex " + nodes
                            + "\nproperty double x\nproperty double y\nproperty double z\nelement face " + cells
                            + "\nproperty list uchar int vertex_indices\nend_header\n");
                    points(mesh, out, "", " ");
                    cells(mesh, out, "3", " ", 0);
                });
            default -> MeshFormats.write(mesh, file);
        }
    }

    /** A hash in the start of a line stands for its number. */
    private static void points(RawMesh mesh, Writer out, String start, String gap) throws IOException {
        double[] at = mesh.coordinates();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            out.write(start.replace("#", String.valueOf(node + 1)));
            out.write(at[3 * node] + gap + at[3 * node + 1] + gap + at[3 * node + 2] + "\n");
        }
    }

    private static void cells(RawMesh mesh, Writer out, String start, String gap, int base) throws IOException {
        CellBlock block = mesh.blocks().getFirst();
        for (int cell = 0; cell < block.size(); cell++) {
            out.write(start.replace("#", String.valueOf(cell + 1)));
            for (int local = 0; local < block.type().nodeCount(); local++) {
                out.write(gap + (base + block.node(cell, local)));
            }
            out.write('\n');
        }
    }
}
