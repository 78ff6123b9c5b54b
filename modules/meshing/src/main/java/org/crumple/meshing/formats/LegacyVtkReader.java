package org.crumple.meshing.formats;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.crumple.meshing.formats.scan.Scalar;
import org.crumple.meshing.formats.scan.Tokens;
import org.crumple.meshing.raw.MeshLimits;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;

/** Reads the unstructured grids and polygonal data of legacy VTK files, up to version 5.1, as text or binary. */
final class LegacyVtkReader {
    private final Tokens input;
    private final VtkGrid grid = new VtkGrid();
    private final Map<Section, CellList> lists = new EnumMap<>(Section.class);
    private double[] types = {};

    /** Whose data is being read: POINT_DATA, CELL_DATA, or at first the whole file's. */
    private String owner = "";

    private long tuples;

    /** In the order that cell data follows. */
    private enum Section {
        CELLS,
        VERTICES,
        LINES,
        POLYGONS,
        TRIANGLE_STRIPS
    }

    private record CellList(double[] connectivity, double[] ends) {}

    private LegacyVtkReader(Tokens input) {
        this.input = input;
    }

    static RawMesh read(Tokens input, Notes notes) {
        LegacyVtkReader reader = new LegacyVtkReader(input);
        reader.readHeader();
        while (input.hasMore()) {
            reader.readSection(input.word().toUpperCase(Locale.ROOT));
        }
        reader.lists.forEach(reader::addCells);
        RawMeshBuilder mesh = new RawMeshBuilder();
        reader.grid.addTo(mesh, notes);
        return mesh.build();
    }

    private void readHeader() {
        if (!input.hasMore() || !input.line().toLowerCase(Locale.ROOT).matches("# *vtk.*")) {
            throw input.refusal(
                    "This is not a legacy VTK file: it does not start with \"# vtk DataFile\".", "Save it again.");
        }
        input.line();
        if (input.accept("BINARY")) {
            input.startBinary(ByteOrder.BIG_ENDIAN);
        } else {
            input.expect("ASCII");
        }
        input.expect("DATASET");
        if (!input.accept("UNSTRUCTURED_GRID") && !input.accept("POLYDATA")) {
            throw VtkGrid.notAMesh();
        }
    }

    private void readSection(String key) {
        input.enter(key.matches("[A-Z_0-9]{1,30}") ? key : "");
        switch (key) {
            case "POINTS" -> {
                int count = MeshLimits.check(input.count(input.integer()), MeshLimits.MAX_NODES, "nodes");
                grid.setPoints(array(type(input.word()), 3L * count));
            }
            case "CELLS", "VERTICES", "LINES", "POLYGONS", "TRIANGLE_STRIPS" ->
                lists.put(Section.valueOf(key), readCells());
            case "CELL_TYPES" -> types = array(Scalar.INT32, input.integer());
            case "POINT_DATA", "CELL_DATA" -> {
                owner = key;
                tuples = input.integer();
            }
            case "FIELD" -> readField();
            case "METADATA" -> skipMetadata();
            default -> readAttribute(key);
        }
    }

    /** Version 5 lists offsets and then points; before that, each cell starts with its count of points. */
    private CellList readCells() {
        int count = MeshLimits.check(input.count(input.integer()) - 1, MeshLimits.MAX_CELLS, "elements") + 1;
        int size = input.count(input.integer());
        if (input.accept("OFFSETS")) {
            double[] offsets = array(type(input.word()), count);
            if (input.accept("METADATA")) {
                skipMetadata();
            }
            input.expect("CONNECTIVITY");
            return new CellList(
                    array(type(input.word()), size), Arrays.copyOfRange(offsets, Math.min(1, count), count));
        }
        double[] listed = array(Scalar.INT32, size);
        double[] ends = new double[count];
        int kept = 0;
        for (int cell = 0; cell < count; cell++) {
            int at = kept + cell;
            if (at >= size || !(listed[at] >= 0 && at + listed[at] < size)) {
                throw input.damaged("its cells have more points than it announces");
            }
            int length = (int) listed[at];
            System.arraycopy(listed, at + 1, listed, kept, length);
            kept += length;
            ends[cell] = kept;
        }
        return new CellList(listed, ends);
    }

    private void addCells(Section section, CellList list) {
        if (section == Section.CELLS && types.length != list.ends().length) {
            throw VtkGrid.damaged("it has " + list.ends().length + " cells and " + types.length + " cell types");
        }
        grid.addCells(list.connectivity(), list.ends(), cell -> switch (section) {
            case CELLS -> (int) types[cell];
            case VERTICES -> VtkTypes.VERTICES;
            case LINES -> VtkTypes.POLYLINE;
            case POLYGONS -> VtkTypes.POLYGON;
            case TRIANGLE_STRIPS -> VtkTypes.STRIP;
        });
    }

    private void readAttribute(String key) {
        String name = input.word();
        switch (key) {
            case "SCALARS" -> {
                String type = input.word();
                long components = 1;
                if (!input.accept("LOOKUP_TABLE")) {
                    components = input.integer();
                    input.expect("LOOKUP_TABLE");
                }
                input.word();
                readData(name, components, tuples, type);
            }
            case "VECTORS", "NORMALS" -> readData(name, 3, tuples, input.word());
            case "TENSORS" -> readData(name, 9, tuples, input.word());
            case "TENSORS6" -> readData(name, 6, tuples, input.word());
            case "GLOBAL_IDS", "PEDIGREE_IDS", "EDGE_FLAGS" -> readData(name, 1, tuples, input.word());
            case "TEXTURE_COORDINATES" -> readData("", input.integer(), tuples, input.word());
            case "COLOR_SCALARS" -> readData("", input.integer(), tuples, "unsigned_char");
            case "LOOKUP_TABLE" -> readData("", 4, input.integer(), "unsigned_char");
            default -> throw input.damaged("there is an unknown section, or more data than its counts announce");
        }
    }

    private void readField() {
        input.word();
        for (int left = input.count(input.integer()); left > 0; left--) {
            if (!input.accept("NULL_ARRAY")) {
                readData(input.word(), input.integer(), input.integer(), input.word());
            }
            if (input.accept("METADATA")) {
                skipMetadata();
            }
        }
    }

    private void readData(String name, long components, long count, String type) {
        long values = components * count;
        if (type.toLowerCase(Locale.ROOT).endsWith("string")) {
            input.line();
            for (int left = input.count(values); left > 0; left--) {
                skipString();
            }
        } else if (type.equalsIgnoreCase("bit")) {
            startValues();
            input.skip(Scalar.UINT8, input.binary() ? Math.ceilDiv(values, Byte.SIZE) : values);
        } else if (components == 1 && !owner.isEmpty() && VtkGrid.isUsedData(name, owner.equals("POINT_DATA"))) {
            grid.addData(name, array(type(type), values));
        } else {
            startValues();
            input.skip(type(type), values);
        }
    }

    /** In a binary file, the two high bits of a string's length say whether that takes 8, 4, 2 or 1 bytes. */
    private void skipString() {
        if (!input.binary()) {
            input.line();
            return;
        }
        long first = input.wholeNumber(Scalar.UINT8);
        long length = first & 0x3F;
        for (int left = (8 >> (first >> 6)) - 1; left > 0; left--) {
            length = (length << Byte.SIZE) | input.wholeNumber(Scalar.UINT8);
        }
        input.skip(Scalar.UINT8, length);
    }

    /** It ends at a blank line. */
    private void skipMetadata() {
        input.line();
        String line;
        do {
            line = input.line();
        } while (!line.isEmpty());
    }

    private double[] array(Scalar type, long count) {
        startValues();
        double[] values = new double[input.count(count)];
        for (int i = 0; i < values.length; i++) {
            values[i] = input.number(type);
        }
        return values;
    }

    /** Binary values start on the next line. */
    private void startValues() {
        if (input.binary()) {
            input.line();
        }
    }

    private Scalar type(String name) {
        return Scalar.named(name).orElseThrow(() -> input.damaged("an array is of an unknown type"));
    }
}
