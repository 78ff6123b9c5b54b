package org.crumple.meshing.formats.abaqus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.formats.scan.TextOutput;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;
import org.jspecify.annotations.Nullable;

/** Reads and writes the mesh of an Abaqus or CalculiX deck. */
public final class AbaqusMesh {
    private AbaqusMesh() {}

    /** A cell's part is its instance, or else the set of its *ELEMENT card. */
    public static RawMesh read(Path file) {
        AbaqusModel model = AbaqusModel.read(file);
        try {
            return of(
                    model,
                    element -> partOf(model.elements().group(element)),
                    new int[model.elements().size()]);
        } catch (InputException e) {
            throw e.at(Place.of(file.toString()));
        }
    }

    public static void write(RawMesh mesh, Path file) throws IOException {
        TextOutput.write(file, out -> new InpWriter(mesh, out).write());
    }

    /**
     * The mesh with all the model's nodes, at the same indices. A surface becomes a set of nodes.
     *
     * @param parts names each element's part, or gives null to leave the element out
     * @param cells receives the index of each element's cell, or -1
     */
    public static RawMesh of(AbaqusModel model, IntFunction<@Nullable String> parts, int[] cells) {
        RawMeshBuilder builder = new RawMeshBuilder();
        for (int node = 0; node < model.nodeCount(); node++) {
            Vec3 point = model.point(node);
            builder.addNode(model.nodeNumber(node), point.x(), point.y(), point.z());
        }
        Elements elements = model.elements();
        double[] thickness = thickness(model);
        for (int element = 0; element < cells.length; element++) {
            String part = parts.apply(element);
            cells[element] = part == null
                    ? -1
                    : builder.addCell(
                            elements.type(element),
                            part,
                            elements.number(element),
                            elements.nodes(element),
                            thickness[element],
                            ElementShapes.bends(elements.group(element).name()));
        }
        for (AbaqusModel.Members set : model.nodeSets.values()) {
            Arrays.stream(set.sorted()).forEach(node -> builder.addToNodeSet(set.name, node));
        }
        model.surfaces.forEach((key, surface) -> {
            String name = model.nodeSets.containsKey(key) ? surface.name() + "_surface" : surface.name();
            Arrays.stream(surface.nodes()).forEach(node -> builder.addToNodeSet(name, node));
        });
        for (AbaqusModel.Members set : model.elementSets.values()) {
            Arrays.stream(set.sorted())
                    .filter(element -> cells[element] >= 0)
                    .forEach(element -> builder.addToCellSet(set.name, cells[element]));
        }
        int[] indices = builder.cellIndices();
        Arrays.setAll(cells, element -> cells[element] < 0 ? -1 : indices[cells[element]]);
        return builder.build();
    }

    private static String partOf(Elements.Group group) {
        return group.scope().name().isEmpty()
                ? group.card().text("ELSET")
                : group.scope().name();
    }

    /** That of each element's section or rigid body, with the plies of a composite added up; else 0. */
    private static double[] thickness(AbaqusModel model) {
        double[] thickness = new double[model.elements().size()];
        for (AbaqusModel.Scoped scoped : model.cards()) {
            Card card = scoped.card();
            if (card.keyword().equals("RIGIDBODY")
                    && card.has("ELSET")
                    && card.row(0).isNumber(0)) {
                Arrays.stream(scoped.scope().elements(card.required("ELSET"), card.place()))
                        .filter(element ->
                                model.elements().group(element).name().startsWith("R"))
                        .forEach(element -> thickness[element] = card.row(0).number(0));
            } else if (card.keyword().matches("(SHELL|SHELLGENERAL|MEMBRANE)SECTION")
                    && (card.has("MATERIAL") || card.has("COMPOSITE"))) {
                double total = 0;
                for (int ply = 0; ply < (card.has("COMPOSITE") ? card.rowCount() : 1); ply++) {
                    total += card.row(ply).isNumber(0) ? card.row(ply).number(0) : 0;
                }
                for (int element : scoped.scope().elements(card.required("ELSET"), card.place())) {
                    thickness[element] = total;
                }
            }
        }
        return thickness;
    }
}
