package org.crumple.meshing.formats;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.crumple.meshing.formats.scan.Scalar;
import org.crumple.meshing.formats.scan.Tokens;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;
import org.jspecify.annotations.Nullable;

/** Reads the vertices and faces of PLY, as text or in either byte order. */
final class PlyReader {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final List<String> CORNERS = List.of("vertex_indices", "vertex_index");

    private final Tokens input;
    private final RawMeshBuilder mesh = new RawMeshBuilder();
    private final double[] point = new double[3];

    /** Each face's count of corners, and then those. Faces may come before the vertices. */
    private final IntList faces = new IntList();

    /** A list has a type for its length too. */
    private record Property(Scalar type, @Nullable Scalar length, int axis, boolean corners) {}

    private record Element(String name, long count, List<Property> properties) {}

    private PlyReader(Tokens input) {
        this.input = input;
    }

    static RawMesh read(Tokens input) {
        PlyReader reader = new PlyReader(input);
        reader.readHeader().forEach(reader::readElements);
        return reader.build();
    }

    private List<Element> readHeader() {
        input.enter("its header");
        input.expect("ply");
        List<Element> elements = new ArrayList<>();
        String format = "";
        for (String key = word(); !key.equals("end_header"); key = word()) {
            switch (key) {
                case "format" -> format = word();
                case "element" -> elements.add(new Element(word(), input.integer(), new ArrayList<>()));
                case "property" -> {
                    if (elements.isEmpty()) {
                        throw input.damaged("a property belongs to no element");
                    }
                    elements.getLast()
                            .properties()
                            .add(readProperty(elements.getLast().name()));
                }
                default -> {}
            }
            input.line();
        }
        input.line();
        switch (format) {
            case "ascii" -> {}
            case "binary_little_endian" -> input.startBinary(ByteOrder.LITTLE_ENDIAN);
            case "binary_big_endian" -> input.startBinary(ByteOrder.BIG_ENDIAN);
            default -> throw input.damaged("it names no known format");
        }
        return elements;
    }

    private Property readProperty(String element) {
        Scalar length = input.accept("list") ? type() : null;
        Scalar type = type();
        String name = word();
        return new Property(
                type,
                length,
                element.equals("vertex") && length == null ? AXES.indexOf(name) : -1,
                element.equals("face") && length != null && CORNERS.contains(name));
    }

    private void readElements(Element element) {
        boolean vertices = element.name().equals("vertex");
        input.enter(vertices ? "its vertices" : element.name().equals("face") ? "its faces" : "its other elements");
        if (vertices
                && element.properties().stream().filter(it -> it.axis() >= 0).count() < 2) {
            throw input.damaged("they have no x and y");
        }
        if (element.name().equals("tristrips")) {
            throw input.refusal("Triangle strips in PLY cannot be read.", "Save the surface with plain faces.");
        }
        for (int left = element.properties().isEmpty() ? 0 : input.count(element.count()); left > 0; left--) {
            for (Property property : element.properties()) {
                readValue(property);
            }
            if (vertices) {
                mesh.addNode(mesh.nodeCount() + 1, point[0], point[1], point[2]);
            }
        }
    }

    private void readValue(Property property) {
        Scalar length = property.length();
        int count = length == null ? 1 : input.count(input.wholeNumber(length));
        if (property.axis() >= 0) {
            point[property.axis()] = input.number(property.type());
        } else if (property.corners()) {
            faces.add(count);
            for (int corner = 0; corner < count; corner++) {
                faces.add((int) input.number(property.type()));
            }
        } else {
            input.skip(property.type(), count);
        }
    }

    private RawMesh build() {
        input.enter("its faces");
        for (int at = 0, face = 1; at < faces.size(); face++) {
            int[] corners = new int[faces.get(at++)];
            for (int corner = 0; corner < corners.length; corner++) {
                corners[corner] = faces.get(at++);
                if (corners[corner] < 0 || corners[corner] >= mesh.nodeCount()) {
                    throw input.damaged("face " + face + " uses vertex " + corners[corner] + ", which is not defined");
                }
            }
            if (corners.length < 3) {
                throw input.damaged("face " + face + " has fewer than three corners");
            }
            Polygons.add(mesh, "", face, corners, 0);
        }
        return mesh.build();
    }

    private Scalar type() {
        return Scalar.named(word()).orElseThrow(() -> input.damaged("a property is of an unknown type"));
    }

    private String word() {
        return input.word().toLowerCase(Locale.ROOT);
    }
}
