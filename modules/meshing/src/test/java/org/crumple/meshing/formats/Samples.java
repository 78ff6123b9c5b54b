package org.crumple.meshing.formats;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.Deflater;

/** A corner of a cube of side 1.5, in every encoding of every format, by the name of its file. */
final class Samples {
    static final double VOLUME = 1.5 * 1.5 * 1.5 / 6;

    private static final double[] POINTS = {0, 0, 0, 1.5, 0, 0, 0, 1.5, 0, 0, 0, 1.5};
    private static final int[] FACES = {0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3};
    private static final String LISTED = "0 0 0\n1.5e0 0 0\n0 1.5e0 0\n0 0 1.5e0\n";
    private static final String COUNTED = "3 0 2 1\n3 0 1 3\n3 1 2 3\n3 2 0 3\n";
    private static final String PLY = """
            ply
            format %s 1.0
            comment end_header
            element vertex 4
            property double x
            property double y
            property double z
            element face 4
            property list int int vertex_indices
            end_header
            """;
    private static final String VTK = "# vtk DataFile Version %s\n\n%s\nDATASET %s\nPOINTS 4 double\n";

    private Samples() {}

    static Map<String, String> texts() {
        Map<String, String> texts = new TreeMap<>();
        texts.put("text.ply", PLY.formatted("ascii") + LISTED + COUNTED);
        texts.put(
                "text.obj",
                LISTED.replaceAll("(?m)^", "v ") + "f 1 3 2\nf 1/1 2/1 \\\n4/1\nf -3 -2 -1 # last\nf 3 1 4\n");
        texts.put(
                "poly.vtk",
                VTK.formatted("3.0", "ASCII", "POLYDATA") + LISTED + "TRIANGLE_STRIPS 1 7\n6 0 2 1 3 0 2\n");
        texts.put(
                "new.vtk",
                VTK.formatted("5.1", "ASCII", "UNSTRUCTURED_GRID") + LISTED
                        + "METADATA\nINFORMATION 0\n\nCELLS 2 4\nOFFSETS vtktypeint64\n0 4\nCONNECTIVITY vtktypeint64\n0 1 2 3\n"
                        + "CELL_TYPES 1\n10\nCELL_DATA 1\nSCALARS heat float\nLOOKUP_TABLE default\nnan\n");
        texts.put("text.vtu", vtu("", "format='ascii'>", LISTED, "0 1 2 3", "4", "10") + "</VTKFile>");
        StringBuilder stl = new StringBuilder("solid corner\n");
        for (int at = 0; at < FACES.length; at++) {
            stl.append(at % 3 == 0 ? "facet normal 0 0 0\nouter loop\nvertex " : "vertex ")
                    .append(LISTED.lines().toList().get(FACES[at]))
                    .append(at % 3 == 2 ? "\nendloop\nendfacet\n" : "\n");
        }
        texts.put("text.stl", stl + "endsolid corner\n");
        texts.put("fields.bdf", """
                BEGIN BULK
                CTETRA*                1               1               1               2*A
                *A                     3               4
                GRID,1
                GRID           2           1.5e0
                GRID\t3\t\t0.\t1.5e0
                GRID*,4,,0.,0.
                *,15.-1
                ENDDATA
                """);
        return texts;
    }

    static Map<String, byte[]> all() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        texts().forEach((name, text) -> files.put(name, ascii(text)));
        int[] counted = IntStream.range(0, 16)
                .map(at -> at % 4 == 0 ? 3 : FACES[at - at / 4 - 1])
                .toArray();
        for (boolean big : new boolean[] {true, false}) {
            ByteOrder order = big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            String head = PLY.formatted(big ? "binary_big_endian" : "binary_little_endian");
            files.put(order + ".ply", join(ascii(head), points(order), ints(order, counted)));
            for (int variant = 0; variant < 6; variant++) {
                files.put(order + "-" + variant + ".vtu", binaryVtu(order, variant % 2 == 0, variant / 2));
            }
        }
        ByteOrder big = ByteOrder.BIG_ENDIAN;
        files.put(
                "binary.vtk",
                join(
                        ascii(VTK.formatted("4.2", "BINARY", "POLYDATA")),
                        points(big),
                        ascii("\nPOLYGONS 4 16\n"),
                        ints(big, counted)));
        byte[] stl = Arrays.copyOf(ascii("solid, and yet binary"), 84 + 4 * 50);
        ByteBuffer data = ByteBuffer.wrap(stl).order(ByteOrder.LITTLE_ENDIAN).putInt(80, 4);
        for (int at = 0; at < 3 * FACES.length; at++) {
            data.putFloat(96 + 50 * (at / 9) + 4 * (at % 9), (float) POINTS[3 * FACES[at / 3] + at % 3]);
        }
        files.put("binary.stl", stl);
        return files;
    }

    /** The form is 0 for base 64 in place, 1 for appended base 64 and 2 for appended raw bytes. */
    private static byte[] binaryVtu(ByteOrder order, boolean zlib, int form) {
        boolean wide = order == ByteOrder.BIG_ENDIAN;
        byte[][] arrays = {points(order), ints(order, 0, 1, 2, 3), ints(order, 4), ints(order, 10)};
        String[] bodies = new String[arrays.length];
        ByteArrayOutputStream appended = new ByteArrayOutputStream();
        for (int i = 0; i < arrays.length; i++) {
            byte[] data = zlib ? deflated(arrays[i]) : arrays[i];
            int[] sizes = zlib ? new int[] {1, 1 << 15, arrays[i].length, data.length} : new int[] {data.length};
            byte[] header = ints(
                    order,
                    wide ? IntStream.of(sizes).flatMap(n -> IntStream.of(0, n)).toArray() : sizes);
            String encoded = base64(header) + base64(data);
            bodies[i] =
                    form == 0 ? "format='binary'>" + encoded : "format='appended' offset='" + appended.size() + "'>";
            appended.writeBytes(form == 2 ? join(header, data) : ascii(encoded));
        }
        String options = (wide ? "byte_order='BigEndian' header_type='UInt64'" : "")
                + (zlib ? " compressor='vtkZLibDataCompressor'" : "");
        byte[] tail = join(
                ascii("<AppendedData encoding='" + (form == 2 ? "raw" : "base64") + "'>\n _"),
                appended.toByteArray(),
                ascii("\n</AppendedData>"));
        return join(ascii(vtu(options, "", bodies)), form == 0 ? new byte[0] : tail, ascii("</VTKFile>"));
    }

    static String vtu(String options, String format, String... bodies) {
        return """
                <?xml version="1.0"?>
                <VTKFile type="UnstructuredGrid" %1$s><!-- <Piece> -->
                <UnstructuredGrid><Piece NumberOfPoints="4" NumberOfCells="1">
                <Points><DataArray type="Float64" NumberOfComponents="3" %2$s%3$s</DataArray></Points><Cells>
                <DataArray type="Int32" Name="connectivity" %2$s%4$s</DataArray>
                <DataArray type="Int32" Name="offsets" %2$s%5$s</DataArray>
                <DataArray type="Int32" Name="types" %2$s%6$s</DataArray>
                </Cells></Piece></UnstructuredGrid>
                """.formatted(options, format, bodies[0], bodies[1], bodies[2], bodies[3]);
    }

    static byte[] deflated(byte[] bytes) {
        try (Deflater deflater = new Deflater()) {
            deflater.setInput(bytes);
            deflater.finish();
            byte[] room = new byte[bytes.length + 64];
            return Arrays.copyOf(room, deflater.deflate(room));
        }
    }

    static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }

    static byte[] ints(ByteOrder order, int... values) {
        byte[] bytes = new byte[4 * values.length];
        ByteBuffer.wrap(bytes).order(order).asIntBuffer().put(values);
        return bytes;
    }

    private static byte[] points(ByteOrder order) {
        byte[] bytes = new byte[8 * POINTS.length];
        ByteBuffer.wrap(bytes).order(order).asDoubleBuffer().put(POINTS);
        return bytes;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] join(byte[]... pieces) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(pieces).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
