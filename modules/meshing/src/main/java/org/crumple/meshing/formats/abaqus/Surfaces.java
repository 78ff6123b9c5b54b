package org.crumple.meshing.formats.abaqus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crumple.meshing.raw.IntList;

/** Works out the faces and nodes of *SURFACE cards. */
final class Surfaces {
    private Surfaces() {}

    /** A second card of the same name adds to the first. */
    static Surface read(Card card, Scope scope, AbaqusModel model) {
        Set<Surface.Face> faces = new LinkedHashSet<>();
        IntList nodes = new IntList();
        String name = scope.qualified(card.required("NAME"));
        Surface earlier = model.surfaces.get(Card.key(name));
        if (earlier != null) {
            add(earlier, faces, nodes);
        }
        if (card.has("CROP") || !card.word("COMBINE", "UNION").equals("UNION")) {
            throw card.refusal("Surfaces can be combined only as a union.", "List the surface's faces.");
        }
        for (Row row : Surface.isAnalytical(card) ? List.<Row>of() : card.rows()) {
            if (card.has("COMBINE")) {
                row.fields().forEach(other -> add(scope.surface(other, row.place()), faces, nodes));
            } else if (card.word("TYPE", "").equals("NODE")) {
                Arrays.stream(scope.nodes(row.text(0), row.place())).forEach(nodes::add);
            } else {
                faces.addAll(faces(row, scope, model.elements()));
            }
            model.countMembers(1);
        }
        model.countMembers(faces.size() + nodes.size());
        faces.forEach(face -> Arrays.stream(model.elements().nodes(face)).forEach(nodes::add));
        return new Surface(name, card, scope, List.copyOf(faces), nodes.toSet());
    }

    private static void add(Surface surface, Set<Surface.Face> faces, IntList nodes) {
        faces.addAll(surface.faces());
        Arrays.stream(surface.nodes()).forEach(nodes::add);
    }

    private static List<Surface.Face> faces(Row row, Scope scope, Elements elements) {
        int[] members = scope.elements(row.text(0), row.place());
        String label = row.word(1);
        if (label.isEmpty()) {
            return free(members, elements);
        }
        int side = switch (label) {
            case "SPOS", "SP" -> Surface.Face.FRONT;
            case "SNEG", "SN" -> Surface.Face.BACK;
            default -> {
                if (!label.matches("[SE][1-6]")) {
                    throw row.unexpected(1, "a face, such as S1 or SPOS,");
                }
                yield label.charAt(1) - '0';
            }
        };
        List<Surface.Face> faces = new ArrayList<>();
        for (int element : members) {
            int own = label.charAt(0) == 'S' && side > 0 ? sideOf(side, elements.group(element)) : side;
            if (own > elements.sideCount(element)
                    || (own < 0 && elements.type(element).dimension() == 3)) {
                throw row.refusal("Element " + elements.number(element) + " has no face " + label + ".", "Correct it.");
            }
            faces.add(new Surface.Face(element, own));
        }
        return faces;
    }

    /** CalculiX numbers a shell's sides as those of the solid that it becomes: back, front and then the edges. */
    private static int sideOf(int side, Elements.Group group) {
        if (group.type().dimension() < 2) {
            return Surface.Face.BOTH;
        }
        if (group.type().dimension() == 3 || !group.name().matches("[SMR].*")) {
            return side;
        }
        return side == 1 ? Surface.Face.BACK : side == 2 ? Surface.Face.FRONT : side - 2;
    }

    /** Both sides of sheets, and those faces of solids that no other of them shares. */
    private static List<Surface.Face> free(int[] members, Elements elements) {
        List<Surface.Face> faces = new ArrayList<>();
        Map<List<Integer>, Surface.Face> single = new LinkedHashMap<>();
        for (int element : members) {
            if (elements.type(element).dimension() < 3) {
                faces.add(new Surface.Face(element, Surface.Face.BOTH));
                continue;
            }
            for (int side = 1; side <= elements.sideCount(element); side++) {
                Surface.Face face = new Surface.Face(element, side);
                List<Integer> nodes =
                        Arrays.stream(elements.nodes(face)).sorted().boxed().toList();
                if (single.remove(nodes) == null) {
                    single.put(nodes, face);
                }
            }
        }
        faces.addAll(single.values());
        return faces;
    }
}
