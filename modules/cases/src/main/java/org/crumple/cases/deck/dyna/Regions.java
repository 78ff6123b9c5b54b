package org.crumple.cases.deck.dyna;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crumple.cases.deck.Region;
import org.crumple.meshing.formats.dyna.Card;
import org.crumple.meshing.formats.dyna.DynaModel;
import org.crumple.meshing.formats.dyna.Kind;
import org.crumple.meshing.raw.CellBlock;

/** Finds the nodes, faces and rigid bodies that the numbers on a card stand for. */
final class Regions {
    private final DynaModel model;
    private final Parts parts;

    /** The name of the rigid body that each rigid part or nodal rigid body is in. */
    private final Map<Integer, String> bodies = new HashMap<>();

    private final Map<Integer, int[]> shells = new HashMap<>();

    Regions(DynaModel model, Parts parts) {
        this.model = model;
        this.parts = parts;
    }

    void putBody(int part, String body) {
        bodies.put(part, body);
    }

    Region body(Card card, int field) {
        String body = bodies.get(card.integer(field));
        if (body == null) {
            throw card.refusal("part " + card.integer(field) + " is not a rigid body.", "Name a part of *MAT_RIGID.");
        }
        return Region.ofBody(body);
    }

    Region node(Card card, int field) {
        return Region.ofNodes("node " + card.integer(field), model.node(card, field));
    }

    Region nodeSet(Card card, int field) {
        int number = card.integer(field);
        return new Region(
                model.setName(Kind.NODE, number, card), model.set(Kind.NODE, number, card), List.of(), List.of());
    }

    /** A node set, a rigid body or a node, as the keyword's options say. */
    Region target(Card card, int field) {
        if (card.keyword().has("RIGID")) {
            return body(card, field);
        }
        return card.keyword().has("SET") ? nodeSet(card, field) : node(card, field);
    }

    Region part(Card card, int field) {
        int number = card.integer(field);
        if (!model.hasElements(number) && model.part(number).isEmpty() && !bodies.containsKey(number)) {
            throw card.refusal("there is no part " + number + ".", "Define it, or include the file that does.");
        }
        return ofParts(model.hasElements(number) ? model.partName(number) : "", IntStream.of(number));
    }

    Region partSet(Card card, int field) {
        int number = card.integer(field);
        return ofParts(model.setName(Kind.PART, number, card), Arrays.stream(model.set(Kind.PART, number, card)));
    }

    Region allParts() {
        return ofParts("", model.meshedParts().stream().mapToInt(Integer::intValue));
    }

    Region allPartsBut(Card card, int field) {
        int[] exempt = model.set(Kind.PART, card.integer(field), card);
        return ofParts(
                "",
                model.meshedParts().stream()
                        .mapToInt(Integer::intValue)
                        .filter(part -> Arrays.binarySearch(exempt, part) < 0));
    }

    /** Those of the parts that are not rigid. */
    IntStream deformableParts() {
        return model.meshedParts().stream().mapToInt(Integer::intValue).filter(part -> !parts.isRigid(part));
    }

    boolean meetsRigidPart(Region region) {
        return parts.rigid().keySet().stream()
                .flatMapToInt(part -> Arrays.stream(model.nodesOfPart(part)))
                .anyMatch(node -> Arrays.binarySearch(region.nodes(), node) >= 0);
    }

    private Region ofParts(String name, IntStream numbers) {
        int[] meshed = numbers.filter(model::hasElements).toArray();
        int[] nodes = Arrays.stream(meshed)
                .flatMap(part -> Arrays.stream(model.nodesOfPart(part)))
                .toArray();
        List<String> rigid = Arrays.stream(meshed)
                .mapToObj(bodies::get)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return new Region(name, Region.ofNodes(name, nodes).nodes(), List.of(), rigid);
    }

    Region segmentSet(Card card, int field) {
        int[] corners = model.set(Kind.SEGMENT, card.integer(field), card);
        return Region.ofFaces(
                model.setName(Kind.SEGMENT, card.integer(field), card),
                IntStream.range(0, corners.length / 4)
                        .mapToObj(face -> Arrays.stream(corners, 4 * face, 4 * face + 4)
                                .distinct()
                                .toArray())
                        .toList());
    }

    Region shellSet(Card card, int field) {
        String name = model.setName(Kind.SHELL, card.integer(field), card);
        int[] members = model.mesh().cellSets().getOrDefault(name, new int[0]);
        List<int[]> faces = new ArrayList<>();
        int first = 0;
        for (CellBlock block : model.mesh().blocks()) {
            for (int cell = 0; block.type().dimension() == 2 && cell < block.size(); cell++) {
                if (Arrays.binarySearch(members, first + cell) >= 0) {
                    faces.add(corners(block, cell));
                }
            }
            first += block.size();
        }
        return Region.ofFaces(name, faces);
    }

    /** The corners of the shell that a field names. */
    int[] shell(Card card, int field) {
        for (CellBlock block : shells.isEmpty() ? model.mesh().blocks() : List.<CellBlock>of()) {
            for (int cell = 0; block.type().dimension() == 2 && cell < block.size(); cell++) {
                shells.put(block.numbers()[cell], corners(block, cell));
            }
        }
        int[] corners = shells.get(card.integer(field));
        if (corners == null) {
            throw card.refusal("there is no shell " + card.integer(field) + ".", "Correct the card.");
        }
        return corners;
    }

    private static int[] corners(CellBlock block, int cell) {
        return IntStream.range(0, block.type().cornerCount())
                .map(corner -> block.node(cell, corner))
                .toArray();
    }

    /** The nodes of the set in the first field, or all for 0, less those of the set in the second, within the box in the third. */
    Region tracked(Card card) {
        Region all = card.integer(0) == 0
                ? Region.ofNodes(
                        "", IntStream.range(0, model.mesh().nodeCount()).toArray())
                : nodeSet(card, 0);
        return inBox(card.integer(1) == 0 ? all : filtered(all, nodeSet(card, 1).nodes(), false), card, 2);
    }

    Region inBox(Region region, Card card, int field) {
        return card.integer(field) == 0 ? region : filtered(region, model.nodesInBox(card.integer(field), card), true);
    }

    private static Region filtered(Region region, int[] sorted, boolean kept) {
        return Region.ofNodes(
                "",
                Arrays.stream(region.nodes())
                        .filter(node -> (Arrays.binarySearch(sorted, node) >= 0) == kept)
                        .toArray());
    }
}
