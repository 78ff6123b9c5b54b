package org.crumple.meshing.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.crumple.meshing.formats.scan.FileBytes;
import org.crumple.meshing.formats.scan.Lines;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;

/** Reads the vertices, faces and lines of Wavefront OBJ. Objects are parts, and groups are sets. */
final class ObjReader {
    private final Lines lines;
    private final RawMeshBuilder mesh;
    private final IntList corners = new IntList();
    private final List<String> groups = new ArrayList<>();
    private String part = "";
    private int verticesPassed;

    // The columns of the present word.
    private int start;
    private int end;

    private ObjReader(Lines lines, RawMeshBuilder mesh) {
        this.lines = lines;
        this.mesh = mesh;
    }

    /** Goes through the file twice, since a face may come before its vertices. */
    static RawMesh read(String file, byte[] saved, Notes notes) {
        byte[] content = FileBytes.narrow(saved);
        RawMeshBuilder mesh = new RawMeshBuilder();
        new ObjReader(new Lines(file, content), mesh).readVertices();
        new ObjReader(new Lines(file, content), mesh).readCells(notes);
        return mesh.build();
    }

    private void readVertices() {
        while (nextStatement()) {
            if (end - start == 1 && lines.matches(start, "v")) {
                mesh.addNode(mesh.nodeCount() + 1, coordinate(), coordinate(), coordinate());
            }
        }
    }

    private double coordinate() {
        nextWord();
        return lines.real(start, end);
    }

    private void readCells(Notes notes) {
        while (nextStatement()) {
            int first = mesh.cellCount();
            switch (lines.text(start, end).toLowerCase(Locale.ROOT)) {
                case "v" -> verticesPassed++;
                case "f" -> Polygons.add(mesh, part, first + 1, vertices(3), 0);
                case "l" -> {
                    int[] chain = vertices(2);
                    for (int i = 1; i < chain.length; i++) {
                        mesh.addCell(CellType.LINE2, part, mesh.cellCount() + 1, new int[] {chain[i - 1], chain[i]});
                    }
                }
                case "o" -> part = lines.text(end, lines.length());
                case "g" -> {
                    groups.clear();
                    while (nextWord()) {
                        groups.add(lines.text(start, end));
                    }
                }
                case "surf" -> notes.warn("Free-form surfaces are left out.", "Export them as polygons.");
                default -> {}
            }
            for (int cell = first; cell < mesh.cellCount(); cell++) {
                for (String group : groups) {
                    mesh.addToCellSet(group, cell);
                }
            }
        }
    }

    /** Each is written as vertex/texture/normal; a negative one counts back from the latest. */
    private int[] vertices(int least) {
        corners.clear();
        while (nextWord()) {
            int slash = start;
            while (slash < end && lines.charAt(slash) != '/') {
                slash++;
            }
            int number = lines.integer(start, slash);
            int node = number < 0 ? verticesPassed + number : number - 1;
            if (node < 0 || node >= mesh.nodeCount()) {
                throw lines.refusal("Vertex " + number + " is not defined.", "Save the surface again.");
            }
            corners.add(node);
        }
        if (corners.size() < least) {
            throw lines.refusal("It lists fewer than " + least + " vertices.", "Save the surface again.");
        }
        return corners.toArray();
    }

    private boolean nextStatement() {
        while (lines.next()) {
            end = 0;
            if (nextWord()) {
                return true;
            }
        }
        return false;
    }

    /** A backslash joins the next line on, and a hash starts a comment. */
    private boolean nextWord() {
        start = lines.skipSpace(end);
        while (lines.charAt(start) == '\\' && lines.isBlank(start + 1, lines.length()) && lines.next()) {
            start = lines.skipSpace(0);
        }
        if (lines.charAt(start) == '#' || lines.charAt(start) == ',') {
            start = lines.length();
        }
        end = lines.skipWord(start);
        if (end > start + 1 && (lines.charAt(end - 1) == '\\' || lines.charAt(end - 1) == ',')) {
            end--;
        }
        return end > start;
    }
}
