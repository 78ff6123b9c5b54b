package org.crumple.results;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;

/** Reads the frames that {@link VtuWriter} writes. */
final class VtuReader {
    private final Map<String, double[]> arrays = new HashMap<>();
    private int cell;
    private int corner;
    private int firstNode;

    private VtuReader() {}

    static Frame parse(Place place, String text) {
        try {
            VtuReader reader = new VtuReader();
            for (XmlTag tag : XmlTag.all(text, "DataArray")) {
                reader.arrays.put(tag.attribute("Name"), VtkArray.read(tag));
            }
            List<Frame.Part> parts = new ArrayList<>();
            while (reader.cell < reader.array(VtuWriter.PART).length) {
                parts.add(reader.nextPart());
            }
            return new Frame(reader.array(VtuWriter.TIME)[0], parts, reader.tools());
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | BufferUnderflowException e) {
            throw RunFiles.damaged(place, "a frame as a run writes it");
        }
    }

    /** Parts follow one another, and every node is in an element. */
    private Frame.Part nextPart() {
        double[] owners = array(VtuWriter.PART);
        double[] types = array(VtuWriter.TYPES);
        int firstCell = cell;
        int nodeCount = 0;
        List<ElementBlock> blocks = new ArrayList<>();
        while (cell < owners.length && Double.compare(owners[cell], owners[firstCell]) == 0) {
            int start = cell;
            ElementType type = Stream.of(ElementType.values())
                    .filter(candidate -> VtuWriter.cellType(candidate) == types[start])
                    .findFirst()
                    .orElseThrow(IllegalArgumentException::new);
            do {
                cell++;
            } while (cell < owners.length && owners[cell] == owners[start] && types[cell] == types[start]);
            int end = corner + (cell - start) * type.nodeCount();
            int[] nodes = indices(slice(VtuWriter.CONNECTIVITY, corner, end), firstNode, array(VtuWriter.POINTS));
            nodeCount = Math.max(nodeCount, IntStream.of(nodes).max().orElseThrow() + 1);
            blocks.add(new ElementBlock(
                    type,
                    VtuWriter.reordered(type, nodes),
                    type.isShell() ? slice(VtuWriter.fieldArray(Frame.Field.THICKNESS), start, cell) : new double[0]));
            corner = end;
        }
        int from = 3 * firstNode;
        firstNode += nodeCount;
        return new Frame.Part(
                new Mesh(slice(VtuWriter.POINTS, from, 3 * firstNode), blocks, Map.of()),
                slice(VtuWriter.DISPLACEMENT, from, 3 * firstNode),
                arrays.containsKey(VtuWriter.VELOCITY)
                        ? slice(VtuWriter.VELOCITY, from, 3 * firstNode)
                        : new double[3 * nodeCount],
                slice(VtuWriter.VON_MISES, firstCell, cell),
                slice(VtuWriter.PLASTIC_STRAIN, firstCell, cell),
                otherFields(owners[firstCell], firstCell));
    }

    private Map<Frame.Field, double[]> otherFields(double part, int firstCell) {
        Map<Frame.Field, double[]> fields = new EnumMap<>(Frame.Field.class);
        for (Frame.Field field : Frame.Field.values()) {
            if (DoubleStream.of(arrays.getOrDefault(VtuWriter.holdersArray(field), new double[0]))
                    .anyMatch(holder -> holder == part)) {
                fields.put(field, slice(VtuWriter.fieldArray(field), firstCell, cell));
            }
        }
        return fields;
    }

    private List<Frame.Tool> tools() {
        List<Frame.Tool> tools = new ArrayList<>();
        while (true) {
            double[] plane = arrays.get(VtuWriter.toolArray(tools.size(), "plane"));
            double[] vertices = arrays.get(VtuWriter.toolArray(tools.size(), "vertices"));
            if (plane != null) {
                tools.add(new Frame.Plane(Vec3.at(plane, 0), Vec3.at(plane, 1)));
            } else if (vertices != null) {
                double[] triangles = array(VtuWriter.toolArray(tools.size(), "triangles"));
                tools.add(new Frame.Meshed(vertices, indices(triangles, 0, vertices)));
            } else {
                return tools;
            }
        }
    }

    private static int[] indices(double[] values, int first, double[] points) {
        return DoubleStream.of(values)
                .mapToInt(value -> Objects.checkIndex((int) value - first, points.length / 3 - first))
                .toArray();
    }

    private double[] slice(String name, int from, int to) {
        return Arrays.stream(array(name), from, to).toArray();
    }

    private double[] array(String name) {
        double[] values = arrays.get(name);
        if (values == null) {
            throw new IllegalArgumentException("There is no array " + name);
        }
        return values;
    }
}
