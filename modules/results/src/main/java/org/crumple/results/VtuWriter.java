package org.crumple.results;

import static org.crumple.results.VtkArray.Type.Float32;
import static org.crumple.results.VtkArray.Type.Float64;
import static org.crumple.results.VtkArray.Type.Int32;
import static org.crumple.results.VtkArray.Type.UInt8;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;

/** Writes a frame as one VTK unstructured grid. Tools are field data, so that every cell is a part's. */
final class VtuWriter {
    static final String TIME = "TimeValue";
    static final String POINTS = "Points";
    static final String DISPLACEMENT = "displacement";
    static final String VELOCITY = "velocity";
    static final String VON_MISES = "von Mises stress";
    static final String PLASTIC_STRAIN = "plastic strain";
    static final String PART = "part";
    static final String CONNECTIVITY = "connectivity";
    static final String TYPES = "types";

    /** The mark, in the array {@code vtkGhostType}, of a cell that VTK is not to draw. */
    private static final int HIDDEN_CELL = 32;

    private VtuWriter() {}

    static String fieldArray(Frame.Field field) {
        return field.name().toLowerCase(Locale.ROOT);
    }

    /** Lists the parts that have a field; the cells of the others hold zero. */
    static String holdersArray(Frame.Field field) {
        return "parts with " + fieldArray(field);
    }

    static int cellType(ElementType type) {
        return switch (type) {
            case TRI3 -> 5;
            case QUAD4 -> 9;
            case TET4 -> 10;
            case TET10 -> 24;
            case HEX8, SOLID_SHELL8, BENDING_HEX8 -> 12;
            case WEDGE6 -> 13;
            case PYRAMID5 -> 14;
            case HEX20 -> 25;
        };
    }

    /** Turns our order of the nodes of some elements into VTK's, or back. Only its wedges differ. */
    static int[] reordered(ElementType type, int[] nodes) {
        if (type != ElementType.WEDGE6) {
            return nodes;
        }
        int[] order = type.mirrored();
        return IntStream.range(0, nodes.length)
                .map(k -> nodes[k - k % order.length + order[k % order.length]])
                .toArray();
    }

    static String toolArray(int tool, String what) {
        return "tool " + tool + " " + what;
    }

    static String write(Frame frame) {
        // Positions keep every digit, since the gaps in a fold can be a millionth of the part.
        double[] points = joined(frame, part -> part.mesh().coordinates());
        double[] owners = IntStream.range(0, frame.parts().size())
                .flatMap(part -> IntStream.generate(() -> part)
                        .limit(frame.parts().get(part).mesh().elementCount()))
                .asDoubleStream()
                .toArray();
        return """
            <?xml version="1.0"?>
            <VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32" \
            compressor="vtkZLibDataCompressor">
              <UnstructuredGrid>
                <FieldData>
            %s    </FieldData>
                <Piece NumberOfPoints="%s" NumberOfCells="%s">
                  <Points>
            %s      </Points>
                  <Cells>
            %s      </Cells>
                  <PointData Vectors="displacement">
            %s      </PointData>
                  <CellData Scalars="plastic strain">
            %s      </CellData>
                </Piece>
              </UnstructuredGrid>
            </VTKFile>
            """.formatted(
                VtkArray.write(TIME, Float64, 1, new double[] {frame.time()}) + tools(frame.tools()) + holders(frame),
                points.length / 3,
                owners.length,
                VtkArray.write(POINTS, Float64, 3, points),
                cells(frame),
                VtkArray.write(DISPLACEMENT, Float64, 3, joined(frame, Frame.Part::displacements))
                        + VtkArray.write(VELOCITY, Float32, 3, joined(frame, Frame.Part::velocities)),
                VtkArray.write(VON_MISES, Float32, 1, joined(frame, Frame.Part::vonMises))
                        + VtkArray.write(PLASTIC_STRAIN, Float32, 1, joined(frame, Frame.Part::plasticStrain))
                        + VtkArray.write(PART, Int32, 1, owners)
                        + otherFields(frame));
    }

    private static double[] holders(Frame frame, Frame.Field field) {
        return IntStream.range(0, frame.parts().size())
                .filter(part -> frame.parts().get(part).field(field).isPresent())
                .asDoubleStream()
                .toArray();
    }

    private static String holders(Frame frame) {
        StringBuilder text = new StringBuilder();
        for (Frame.Field field : Frame.Field.values()) {
            double[] parts = holders(frame, field);
            if (parts.length > 0) {
                text.append(VtkArray.write(holdersArray(field), Int32, 1, parts));
            }
        }
        return text.toString();
    }

    private static String otherFields(Frame frame) {
        StringBuilder text = new StringBuilder();
        for (Frame.Field field : Frame.Field.values()) {
            if (holders(frame, field).length == 0) {
                continue;
            }
            double[] values = joined(
                    frame,
                    part -> part.field(field)
                            .orElseGet(() -> new double[part.mesh().elementCount()]));
            text.append(VtkArray.write(fieldArray(field), field == Frame.Field.ERODED ? UInt8 : Float32, 1, values));
            if (field == Frame.Field.ERODED) {
                double[] hidden =
                        DoubleStream.of(values).map(mark -> mark * HIDDEN_CELL).toArray();
                text.append(VtkArray.write("vtkGhostType", UInt8, 1, hidden));
            }
        }
        return text.toString();
    }

    private static String cells(Frame frame) {
        DoubleStream.Builder connectivity = DoubleStream.builder();
        DoubleStream.Builder offsets = DoubleStream.builder();
        DoubleStream.Builder types = DoubleStream.builder();
        int firstNode = 0;
        int end = 0;
        for (Frame.Part part : frame.parts()) {
            for (ElementBlock block : part.mesh().blocks()) {
                for (int node : reordered(block.type(), block.nodes())) {
                    connectivity.add(firstNode + node);
                }
                for (int element = 0; element < block.size(); element++) {
                    end += block.type().nodeCount();
                    offsets.add(end);
                    types.add(cellType(block.type()));
                }
            }
            firstNode += part.mesh().nodeCount();
        }
        return VtkArray.write(CONNECTIVITY, Int32, 1, connectivity.build().toArray())
                + VtkArray.write("offsets", Int32, 1, offsets.build().toArray())
                + VtkArray.write(TYPES, UInt8, 1, types.build().toArray());
    }

    private static String tools(List<Frame.Tool> tools) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < tools.size(); index++) {
            switch (tools.get(index)) {
                case Frame.Plane(Vec3 point, Vec3 normal) -> {
                    double[] values = {point.x(), point.y(), point.z(), normal.x(), normal.y(), normal.z()};
                    text.append(VtkArray.write(toolArray(index, "plane"), Float64, 3, values));
                }
                case Frame.Meshed(double[] vertices, int[] triangles) -> {
                    double[] corners = IntStream.of(triangles).asDoubleStream().toArray();
                    text.append(VtkArray.write(toolArray(index, "vertices"), Float64, 3, vertices))
                            .append(VtkArray.write(toolArray(index, "triangles"), Int32, 3, corners));
                }
            }
        }
        return text.toString();
    }

    private static double[] joined(Frame frame, Function<Frame.Part, double[]> field) {
        return frame.parts().stream()
                .map(field)
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }
}
