package org.crumple.meshing.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.crumple.core.findings.InputException;
import org.crumple.meshing.formats.XmlTags.Tag;
import org.crumple.meshing.formats.scan.FileBytes;
import org.crumple.meshing.raw.MeshLimits;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;

/** Reads the unstructured grids (VTU) and polygonal data (VTP) of VTK's XML files. */
final class VtuReader {
    private static final List<String> SECTIONS =
            List.of("fielddata", "pointdata", "celldata", "points", "cells", "verts", "lines", "polys", "strips");

    private final VtuArrays arrays;
    private final Piece piece;
    private final VtkGrid grid = new VtkGrid();

    /** The data arrays of a piece, by the section that they are in. */
    private record Piece(Tag tag, Map<String, List<Tag>> sections) {
        List<Tag> in(String section) {
            return sections.computeIfAbsent(section, _ -> new ArrayList<>());
        }
    }

    private VtuReader(VtuArrays arrays, Piece piece) {
        this.arrays = arrays;
        this.piece = piece;
    }

    static RawMesh read(byte[] saved, Notes notes) {
        byte[] content = FileBytes.narrow(saved);
        XmlTags tags = new XmlTags(content);
        Tag file = tags.next();
        if (!file.name().equals("vtkfile")) {
            throw new InputException("This is not a VTK XML file: it does not start with <VTKFile>.", "Save it again.");
        }
        if (!file.attribute("type").matches("(?i)UnstructuredGrid|PolyData")) {
            throw VtkGrid.notAMesh();
        }
        List<Piece> pieces = new ArrayList<>();
        List<Tag> fields = new ArrayList<>();
        String section = "";
        Tag tag = tags.next();
        for (; !tag.name().equals("/vtkfile") && !tag.name().equals("appendeddata"); tag = tags.next()) {
            if (tag.name().equals("piece")) {
                pieces.add(new Piece(tag, new HashMap<>()));
            } else if (SECTIONS.contains(tag.name())) {
                section = tag.name();
            } else if (tag.name().equals("dataarray") && section.equals("fielddata")) {
                fields.add(tag);
            } else if (tag.name().equals("dataarray") && !pieces.isEmpty()) {
                pieces.getLast().in(section).add(tag);
            }
        }
        if (pieces.size() > 1) {
            notes.warn(
                    "The file is in " + pieces.size() + " pieces, which share no nodes.",
                    "Join them with crumple mesh convert --repair.");
        }
        VtuArrays arrays = new VtuArrays(content, file, tag);
        RawMeshBuilder mesh = new RawMeshBuilder();
        for (Piece piece : pieces) {
            new VtuReader(arrays, piece)
                    .read(pieces.size() == 1 ? fields : List.of())
                    .addTo(mesh, notes);
        }
        return mesh.build();
    }

    private VtkGrid read(List<Tag> fields) {
        int points = MeshLimits.check(piece.tag().count("NumberOfPoints"), MeshLimits.MAX_NODES, "nodes");
        if (points > 0) {
            grid.setPoints(arrays.read(array("points", ""), 3L * points));
        }
        int cells = count("Cells");
        double[] types = cells == 0 ? new double[0] : arrays.read(array("cells", "types"), cells);
        readCells("Cells", cell -> (int) types[cell]);
        cells += readCells("Verts", _ -> VtkTypes.VERTICES)
                + readCells("Lines", _ -> VtkTypes.POLYLINE)
                + readCells("Polys", _ -> VtkTypes.POLYGON)
                + readCells("Strips", _ -> VtkTypes.STRIP);
        readData(true, points);
        readData(false, cells);
        for (Tag field : fields) {
            if (VtkGrid.isUsedField(field.attribute("Name"))) {
                grid.addField(field.attribute("Name"), arrays.read(field, VtuArrays.ANY));
            }
        }
        return grid;
    }

    /** Returns their count. */
    private int readCells(String kind, IntUnaryOperator code) {
        int count = count(kind);
        if (count > 0) {
            String section = kind.toLowerCase(Locale.ROOT);
            double[] ends = arrays.read(array(section, "offsets"), count);
            long length = Math.max(0, (long) ends[count - 1]);
            grid.addCells(arrays.read(array(section, "connectivity"), length), ends, code);
        }
        return count;
    }

    private void readData(boolean ofPoints, int count) {
        for (Tag data : piece.in(ofPoints ? "pointdata" : "celldata")) {
            String name = data.attribute("Name");
            if (VtkGrid.isUsedData(name, ofPoints) && data.count("NumberOfComponents") <= 1) {
                grid.addData(name, arrays.read(data, count));
            }
        }
    }

    private int count(String kind) {
        return MeshLimits.check(piece.tag().count("NumberOf" + kind), MeshLimits.MAX_CELLS, "elements");
    }

    /** With no name, the section's first. */
    private Tag array(String section, String name) {
        return piece.in(section).stream()
                .filter(tag -> name.isEmpty() || tag.attribute("Name").equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> VtkGrid.damaged("it lacks the array of " + (name.isEmpty() ? section : name)));
    }
}
