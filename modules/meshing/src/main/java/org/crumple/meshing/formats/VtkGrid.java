package org.crumple.meshing.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.crumple.core.findings.InputException;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.RawMeshBuilder;

/** The arrays of one piece of a VTK file, legacy or XML, and what they mean. */
final class VtkGrid {
    // The names of point and cell data.
    static final String NODE_NUMBER = "node_number";
    static final String ELEMENT_NUMBER = "element_number";
    static final String PART = "part";
    static final String THICKNESS = "thickness";
    static final String BENDS = "bends";

    // In field data, these start the name of a part, with its number, and of a set, with its members.
    static final String PART_NAME = "part:";
    static final String NODE_SET = "nodes:";
    static final String CELL_SET = "cells:";

    /** What other programs call the part of a cell, without case or punctuation; the first that a file has is used. */
    private static final List<String> PARTS = List.of(
            PART, "partid", "gmshphysical", "materialid", "materialids", "material", "cellentityids", "objectid");

    private static final double[] NONE = {};

    private final List<Cells> cellLists = new ArrayList<>();
    private final Map<String, double[]> data = new HashMap<>();
    private final Map<String, double[]> fields = new LinkedHashMap<>();
    private final Map<Integer, String> partNames = new HashMap<>();
    private double[] points = NONE;

    /** A cell's points run in the connectivity from the end of the one before to its own. */
    private record Cells(double[] connectivity, double[] ends, IntUnaryOperator code) {}

    static boolean isUsedData(String name, boolean ofPoints) {
        return ofPoints
                ? plain(name).equals(plain(NODE_NUMBER))
                : PARTS.contains(plain(name))
                        || List.of(plain(ELEMENT_NUMBER), THICKNESS, BENDS).contains(plain(name));
    }

    static boolean isUsedField(String name) {
        return name.startsWith(PART_NAME) || name.startsWith(NODE_SET) || name.startsWith(CELL_SET);
    }

    static InputException damaged(String reason) {
        return new InputException(
                "The file is damaged or cut short: " + reason + ".", "Save the mesh again, or copy it again.");
    }

    static InputException notAMesh() {
        return new InputException(
                "Only VTK's unstructured grids and polygonal data can be read, and this file holds neither.",
                "Save it as one unstructured grid: in ParaView, apply Merge Blocks or Clean to Grid first.");
    }

    void setPoints(double[] coordinates) {
        points = coordinates;
    }

    void addCells(double[] connectivity, double[] ends, IntUnaryOperator code) {
        cellLists.add(new Cells(connectivity, ends, code));
    }

    void addData(String name, double[] values) {
        data.put(plain(name), values);
    }

    void addField(String name, double[] values) {
        if (name.startsWith(PART_NAME) && values.length == 1) {
            partNames.put((int) values[0], name.substring(PART_NAME.length()));
        } else if (!name.startsWith(PART_NAME)) {
            fields.put(name, values);
        }
    }

    void addTo(RawMeshBuilder mesh, Notes notes) {
        int firstNode = mesh.nodeCount();
        int pointCount = points.length / 3;
        double[] numbers = data(NODE_NUMBER, pointCount);
        for (int point = 0; point < pointCount; point++) {
            int number = numbers.length > 0 ? (int) numbers[point] : mesh.nodeCount() + 1;
            mesh.addNode(number, points[3 * point], points[3 * point + 1], points[3 * point + 2]);
        }
        IntList firstPiece = addAllCells(mesh, firstNode, notes);
        fields.forEach((key, members) -> {
            boolean ofNodes = key.startsWith(NODE_SET);
            String name = key.substring((ofNodes ? NODE_SET : CELL_SET).length());
            mesh.declareSet(name, ofNodes);
            for (double member : members) {
                int index = index(member, ofNodes ? pointCount : firstPiece.size() - 1, "a set");
                if (ofNodes) {
                    mesh.addToNodeSet(name, firstNode + index);
                } else {
                    for (int cell = firstPiece.get(index); cell < firstPiece.get(index + 1); cell++) {
                        mesh.addToCellSet(name, cell);
                    }
                }
            }
        });
    }

    /** Returns the first of the cells that each of the file's became, and then their count. */
    private IntList addAllCells(RawMeshBuilder mesh, int firstNode, Notes notes) {
        int count = cellLists.stream().mapToInt(list -> list.ends().length).sum();
        double[] numbers = data(ELEMENT_NUMBER, count);
        double[] thickness = data(THICKNESS, count);
        double[] bends = data(BENDS, count);
        double[] parts =
                data(PARTS.stream().filter(data::containsKey).findFirst().orElse(PART), count);
        IntList firstPiece = new IntList();
        for (Cells list : cellLists) {
            int start = 0;
            for (int i = 0; i < list.ends().length; i++) {
                int cell = firstPiece.size();
                firstPiece.add(mesh.cellCount());
                int end = index(list.ends()[i], list.connectivity().length + 1, "the list of offsets");
                if (end < start) {
                    throw damaged("the offsets of its cells do not rise");
                }
                int[] nodes = new int[end - start];
                for (int local = 0; local < nodes.length; local++) {
                    nodes[local] = firstNode + index(list.connectivity()[start++], points.length / 3, "a cell");
                }
                new Cell(
                                mesh,
                                parts.length > 0 ? partNames.computeIfAbsent((int) parts[cell], n -> "part-" + n) : "",
                                numbers.length > 0 ? (int) numbers[cell] : mesh.cellCount() + 1,
                                thickness.length > 0 ? thickness[cell] : 0,
                                bends.length > 0 && bends[cell] != 0)
                        .add(list.code().applyAsInt(i), nodes, notes);
            }
        }
        firstPiece.add(mesh.cellCount());
        return firstPiece;
    }

    /** What the pieces of one of the file's cells have in common. */
    private record Cell(RawMeshBuilder mesh, String part, int number, double thickness, boolean bends) {
        void add(int code, int[] nodes, Notes notes) {
            switch (code) {
                case VtkTypes.EMPTY -> {}
                case VtkTypes.VERTICES -> addRuns(CellType.POINT1, nodes);
                case VtkTypes.POLYLINE -> addRuns(CellType.LINE2, nodes);
                case VtkTypes.STRIP -> addRuns(CellType.TRI3, nodes);
                case VtkTypes.POLYGON -> {
                    if (nodes.length < 3) {
                        throw damaged("cell " + number + " is a polygon of fewer than three points");
                    }
                    Polygons.add(mesh, part, number, nodes, thickness);
                }
                default -> addWhole(code, nodes, notes);
            }
        }

        private void addRuns(CellType type, int[] nodes) {
            for (int start = 0; start + type.nodeCount() <= nodes.length; start++) {
                int[] run = Arrays.copyOfRange(nodes, start, start + type.nodeCount());
                // Every second triangle of a strip runs the other way round.
                boolean turned = type == CellType.TRI3 && start % 2 == 1;
                mesh.addCell(type, part, number, turned ? new int[] {run[1], run[0], run[2]} : run, thickness, false);
            }
        }

        private void addWhole(int code, int[] nodes, Notes notes) {
            CellType type = VtkTypes.cell(code);
            if (type == null) {
                throw new InputException(
                        "The mesh has cells of VTK's type " + code + ", which cannot be used.",
                        "Save it with cells of first or second order, and no polyhedra.");
            }
            if (nodes.length < type.nodeCount() || (nodes.length > type.nodeCount() && VtkTypes.isExact(code))) {
                throw damaged("cell " + number + " is a " + type.key() + " with " + nodes.length + " points");
            }
            if (nodes.length > type.nodeCount()) {
                notes.droppedNodes(nodes.length, type);
            }
            int[] ordered = new int[type.nodeCount()];
            Arrays.setAll(ordered, local -> nodes[VtkTypes.position(code, local)]);
            mesh.addCell(type, part, number, ordered, thickness, bends);
        }
    }

    private double[] data(String name, int count) {
        double[] values = data.getOrDefault(plain(name), NONE);
        if (values.length > 0 && values.length != count) {
            throw damaged("its array " + name + " has " + values.length + " values instead of " + count);
        }
        return values;
    }

    private static int index(double value, int count, String owner) {
        if (!(value >= 0 && value < count && value == (int) value)) {
            throw damaged(owner + " refers to entry " + (long) value + " of " + count);
        }
        return (int) value;
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }
}
