package org.crumple.meshing.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.crumple.core.findings.InputException;
import org.crumple.meshing.formats.scan.Scalar;
import org.crumple.meshing.formats.scan.Tokens;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.NumberIndex;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;

/** Reads STL, as text or binary, and merges equal vertices. Each solid of a text file is a part. */
final class StlReader {
    static final int TITLE_BYTES = 80;
    static final int FACET_BYTES = 50;
    static final int FIRST_FACET = TITLE_BYTES + Integer.BYTES;

    private final RawMeshBuilder mesh = new RawMeshBuilder();
    private final NumberIndex nodeByHash = new NumberIndex();
    private final int[] corners = new int[3];

    private StlReader() {}

    /** Only its length tells a binary file, whose title may start with "solid" too. */
    static boolean fitsBinary(byte[] content) {
        return content.length >= FIRST_FACET && content.length == FIRST_FACET + FACET_BYTES * facetCount(content);
    }

    static RawMesh read(String file, byte[] content) {
        String head = MeshFormat.head(content);
        boolean text = !fitsBinary(content) && head.startsWith("solid") && head.lastIndexOf(0, 2 * FIRST_FACET) < 0;
        return text ? new StlReader().readText(new Tokens(file, content)) : new StlReader().readBinary(content);
    }

    private static long facetCount(byte[] content) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).getInt(TITLE_BYTES));
    }

    private RawMesh readBinary(byte[] content) {
        if (content.length < FIRST_FACET || content.length < FIRST_FACET + FACET_BYTES * facetCount(content)) {
            throw new InputException(
                    "The file is cut short or is not STL: it is not text that starts with \"solid\", and it has too few"
                            + " bytes for the triangles that a binary file would announce.",
                    "Save the surface again, or copy it again.");
        }
        ByteBuffer data = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        int count = (int) facetCount(content);
        for (int facet = 0; facet < count; facet++) {
            data.position(FIRST_FACET + FACET_BYTES * facet + 3 * Float.BYTES);
            for (int corner = 0; corner < 3; corner++) {
                corners[corner] = node(data.getFloat(), data.getFloat(), data.getFloat());
            }
            mesh.addCell(CellType.TRI3, "", facet + 1, corners);
        }
        return mesh.build();
    }

    private RawMesh readText(Tokens input) {
        while (input.hasMore()) {
            input.expect("solid");
            String part = input.line();
            while (!input.accept("endsolid")) {
                input.expect("facet");
                if (input.accept("normal")) {
                    input.skip(Scalar.FLOAT32, 3);
                }
                input.expect("outer");
                input.expect("loop");
                for (int corner = 0; corner < 3; corner++) {
                    input.expect("vertex");
                    corners[corner] = node(input.real(), input.real(), input.real());
                }
                input.expect("endloop");
                input.expect("endfacet");
                mesh.addCell(CellType.TRI3, part, mesh.cellCount() + 1, corners);
            }
            input.line();
        }
        return mesh.build();
    }

    private int node(double x, double y, double z) {
        // Two points with one hash are rare; the later takes the next number.
        for (long hash = mixed(mixed(mixed(0, x), y), z); ; hash++) {
            int node = nodeByHash.putIfAbsent(hash, mesh.nodeCount());
            if (node == NumberIndex.ABSENT) {
                return mesh.addNode(mesh.nodeCount() + 1, x, y, z);
            }
            if (mesh.coordinate(node, 0) == x && mesh.coordinate(node, 1) == y && mesh.coordinate(node, 2) == z) {
                return node;
            }
        }
    }

    private static long mixed(long hash, double coordinate) {
        // Adding zero makes -0 into 0.
        long bits = hash ^ Double.doubleToLongBits(coordinate + 0.0);
        long product = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        return product ^ (product >>> 29);
    }
}
