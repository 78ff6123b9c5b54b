package org.crumple.meshing.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.RawMesh;

/** Writes a VTU file that holds the whole of a mesh, in full precision. {@link VtkGrid} names the arrays. */
final class VtuWriter {
    private final RawMesh mesh;
    private final Writer out;

    private VtuWriter(RawMesh mesh, Writer out) {
        this.mesh = mesh;
        this.out = out;
    }

    static void write(RawMesh mesh, Writer out) throws IOException {
        VtuWriter writer = new VtuWriter(mesh, out);
        List<String> parts =
                mesh.blocks().stream().map(CellBlock::part).distinct().toList();
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.write("<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\">\n");
        out.write("<UnstructuredGrid>\n");
        writer.writeNames(parts);
        out.write("<Piece NumberOfPoints=\"" + mesh.nodeCount() + "\" NumberOfCells=\"" + mesh.cellCount() + "\">\n");
        writer.writeData(parts);
        writer.writeGrid();
        out.write("</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }

    private void writeNames(List<String> parts) throws IOException {
        out.write("<FieldData>\n");
        for (int part = 0; part < parts.size(); part++) {
            integers(VtkGrid.PART_NAME + parts.get(part), new int[] {part + 1});
        }
        for (Map.Entry<String, int[]> set : mesh.nodeSets().entrySet()) {
            integers(VtkGrid.NODE_SET + set.getKey(), set.getValue());
        }
        for (Map.Entry<String, int[]> set : mesh.cellSets().entrySet()) {
            integers(VtkGrid.CELL_SET + set.getKey(), set.getValue());
        }
        out.write("</FieldData>\n");
    }

    private void writeData(List<String> parts) throws IOException {
        out.write("<PointData>\n");
        integers(VtkGrid.NODE_NUMBER, mesh.nodeNumbers());
        out.write("</PointData>\n<CellData>\n");
        integers(VtkGrid.ELEMENT_NUMBER, joined(block -> IntStream.of(block.numbers())));
        integers(VtkGrid.PART, eachCell(block -> parts.indexOf(block.part()) + 1));
        if (mesh.blocks().stream().anyMatch(CellBlock::bends)) {
            integers(VtkGrid.BENDS, eachCell(block -> block.bends() ? 1 : 0));
        }
        if (mesh.blocks().stream().anyMatch(block -> block.thickness().length > 0)) {
            double[] thickness = mesh.blocks().stream()
                    .flatMapToDouble(block -> DoubleStream.of(
                            block.thickness().length > 0 ? block.thickness() : new double[block.size()]))
                    .toArray();
            reals(VtkGrid.THICKNESS, 1, thickness);
        }
        out.write("</CellData>\n");
    }

    private void writeGrid() throws IOException {
        out.write("<Points>\n");
        reals("Points", 3, mesh.coordinates());
        out.write("</Points>\n<Cells>\n");
        integers("connectivity", joined(block -> {
            int code = VtkTypes.code(block.type());
            int count = block.type().nodeCount();
            return IntStream.range(0, block.nodes().length)
                    .map(at -> block.node(at / count, VtkTypes.position(code, at % count)));
        }));
        int[] ends = eachCell(block -> block.type().nodeCount());
        for (int cell = 1; cell < ends.length; cell++) {
            ends[cell] += ends[cell - 1];
        }
        integers("offsets", ends);
        int[] types = eachCell(block -> VtkTypes.code(block.type()));
        ByteBuffer bytes = buffer(types.length);
        IntStream.of(types).forEach(type -> bytes.put((byte) type));
        array("types", "UInt8", 1, types.length, bytes);
        out.write("</Cells>\n");
    }

    private int[] joined(Function<CellBlock, IntStream> values) {
        return mesh.blocks().stream().flatMapToInt(values).toArray();
    }

    private int[] eachCell(ToIntFunction<CellBlock> ofBlock) {
        return joined(block -> {
            int value = ofBlock.applyAsInt(block);
            return IntStream.range(0, block.size()).map(_ -> value);
        });
    }

    private void integers(String name, int[] values) throws IOException {
        ByteBuffer bytes = buffer(Integer.BYTES * values.length);
        bytes.asIntBuffer().put(values);
        array(name, "Int32", 1, values.length, bytes);
    }

    private void reals(String name, int components, double[] values) throws IOException {
        ByteBuffer bytes = buffer(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        array(name, "Float64", components, values.length, bytes);
    }

    /** An array starts with its count of bytes. */
    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(Integer.BYTES + bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(bytes);
    }

    private void array(String name, String type, int components, int count, ByteBuffer bytes) throws IOException {
        out.write("<DataArray Name=\"" + escaped(name) + "\" type=\"" + type + '"'
                + (components > 1 ? " NumberOfComponents=\"" + components + '"' : "")
                + " NumberOfTuples=\"" + count / components + "\" format=\"binary\">");
        out.append(StandardCharsets.US_ASCII.decode(Base64.getEncoder().encode(bytes.rewind())));
        out.write("</DataArray>\n");
    }

    private static String escaped(String text) {
        return text.codePoints()
                .mapToObj(c -> c < ' ' ? " " : "<>&\"".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c))
                .collect(Collectors.joining());
    }
}
