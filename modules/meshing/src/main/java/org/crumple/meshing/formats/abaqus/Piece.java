package org.crumple.meshing.formats.abaqus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.scan.Lines;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.DoubleList;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.MeshLimits;

/** What a part, an instance or the rest of a deck defines, by the file's own numbers. */
final class Piece {
    final IntList nodeNumbers = new IntList();
    final DoubleList coordinates = new DoubleList();
    final IntList elementNumbers = new IntList();
    final IntList connections = new IntList();
    final List<Entry> entries = new ArrayList<>();

    /** By connection: the instance of a node that is written Instance.12, as that of a mass may be. */
    final Map<Integer, String> owners = new HashMap<>();

    private Frame system = Frame.GLOBAL;

    /** A card, the axes in force, and which of the piece's nodes or elements it defines, if any. */
    record Entry(Card card, Frame system, int from, int to, int firstConnection) {}

    /** Takes a card and its data. */
    void read(Card card, CardReader reader) {
        switch (card.keyword()) {
            case "NODE" -> readNodes(card, reader);
            case "ELEMENT" -> readElements(card, reader);
            default -> {
                reader.fill(card);
                if (card.keyword().equals("SYSTEM")) {
                    system = Frame.ofSystem(card);
                }
                entries.add(new Entry(card, system, 0, 0, 0));
            }
        }
    }

    private void readNodes(Card card, CardReader reader) {
        int from = nodeNumbers.size();
        String form = card.word("SYSTEM", "R");
        if (!form.matches("[RCS]")) {
            throw card.refusal("SYSTEM=" + Card.quoted(form) + " is unknown.", "Use R, C or S.");
        }
        double[] point = new double[3];
        while (reader.nextLine()) {
            Lines line = reader.line();
            int end = line.find(',', 0);
            MeshLimits.check(nodeNumbers.size() + 1L, MeshLimits.MAX_NODES, "nodes");
            nodeNumbers.add(integer(reader, 0, end, 0));
            for (int axis = 0; axis < 3; axis++) {
                int start = end + 1;
                end = line.find(',', start);
                point[axis] = line.isBlank(start, end) ? 0 : line.realOrNaN(start, end);
                if (!Double.isFinite(point[axis])) {
                    throw reader.row().unexpected(axis + 1, "a number");
                }
            }
            makeCartesian(point, form);
            for (double coordinate : point) {
                coordinates.add(coordinate);
            }
        }
        entries.add(new Entry(card, system, from, nodeNumbers.size(), 0));
    }

    /** From radius, angle and height, or from radius, longitude and latitude, in degrees. */
    private static void makeCartesian(double[] point, String form) {
        if (form.equals("S")) {
            double latitude = Math.toRadians(point[2]);
            point[2] = point[0] * StrictMath.sin(latitude);
            point[0] *= StrictMath.cos(latitude);
        }
        if (!form.equals("R")) {
            double angle = Math.toRadians(point[1]);
            point[1] = point[0] * StrictMath.sin(angle);
            point[0] *= StrictMath.cos(angle);
        }
    }

    /** An element's nodes run on over as many lines as they need. A beam may add a node that orients it. */
    private void readElements(Card card, CardReader reader) {
        CellType type = ElementShapes.of(card);
        int from = elementNumbers.size();
        int firstConnection = connections.size();
        int lacking = 0;
        while (reader.nextLine()) {
            Lines line = reader.line();
            for (int start = 0, field = 0; start < line.length(); field++) {
                int end = line.find(',', start);
                if (!line.isBlank(start, end)) {
                    if (lacking > 0 && type.dimension() < 2 && Double.isNaN(line.realOrNaN(start, end))) {
                        start = noteOwner(line, start, end);
                    }
                    int number = integer(reader, start, end, field);
                    if (lacking > 0) {
                        connections.add(number);
                        lacking--;
                    } else if (field == 0) {
                        MeshLimits.check(elementNumbers.size() + 1L, MeshLimits.MAX_CELLS, "elements");
                        elementNumbers.add(number);
                        lacking = type.nodeCount();
                    } else if (type.dimension() > 1 && number != 0) {
                        throw miscounted(card, type, reader.place());
                    }
                }
                start = end + 1;
            }
        }
        if (lacking > 0) {
            throw miscounted(card, type, card.place());
        }
        entries.add(new Entry(card, system, from, elementNumbers.size(), firstConnection));
    }

    /** Returns the column of the number that follows the instance's name. */
    private int noteOwner(Lines line, int start, int end) {
        int dot = end - 1;
        while (dot > start && line.charAt(dot) != '.') {
            dot--;
        }
        if (dot == start) {
            return start;
        }
        owners.put(connections.size(), line.text(start, dot).replace("\"", ""));
        return dot + 1;
    }

    private InputException miscounted(Card card, CellType type, Place place) {
        return new InputException(
                place,
                "Element " + elementNumbers.get(elementNumbers.size() - 1) + " does not have the " + type.nodeCount()
                        + " nodes of a " + card.word("TYPE", "") + ".",
                "Correct its line or the TYPE. The file may be cut short.");
    }

    private static int integer(CardReader reader, int start, int end, int field) {
        double value = reader.line().realOrNaN(start, end);
        if (value != (int) value) {
            throw reader.row().unexpected(field, "a whole number of at most 2,147,483,647");
        }
        return (int) value;
    }
}
