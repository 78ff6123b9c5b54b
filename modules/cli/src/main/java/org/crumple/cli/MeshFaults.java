package org.crumple.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.meshing.MeshSource;
import org.crumple.meshing.Skin;
import org.crumple.meshing.quality.Holes;
import org.crumple.meshing.quality.MeshQuality;
import org.crumple.meshing.quality.Metric;
import org.crumple.meshing.quality.Repairs;
import org.crumple.meshing.raw.RawMesh;

/** Reports a mesh's worst elements, and counts and points at its faults. */
record MeshFaults(MeshSource source, Place place, Findings findings) {
    private static final String REPAIR = "Use crumple mesh convert --repair";

    static JsonArray json(Vec3 vector) {
        JsonArray array = new JsonArray();
        List.of(vector.x(), vector.y(), vector.z()).forEach(array::add);
        return array;
    }

    /** Each figure is also shown, as a label and a text. */
    void addTo(JsonObject report, BiConsumer<String, String> show) {
        MeshQuality quality = MeshQuality.of(source.mesh());
        JsonObject figures = new JsonObject();
        for (Metric metric : Metric.values()) {
            quality.worst(metric, 1).forEach(worst -> addFigure(metric, worst, figures, show));
        }
        report.add("quality", figures);
        report.add("faults", faults(quality.flat()));
    }

    private static void addFigure(
            Metric metric, MeshQuality.Located worst, JsonObject figures, BiConsumer<String, String> show) {
        String key = switch (metric) {
            case JACOBIAN -> "jacobian";
            case ASPECT_RATIO -> "aspectRatio";
            case WARPAGE -> "warpage";
            case STEP_LENGTH -> "stepLength";
        };
        JsonObject figure = new JsonObject();
        // JSON has no infinity, which is the aspect ratio of an element with an edge of no length.
        figure.addProperty("worst", Math.min(worst.value(), Double.MAX_VALUE));
        figure.addProperty("element", worst.number());
        figure.add("at", json(worst.centre()));
        figures.add(key, figure);
        String value = metric == Metric.WARPAGE
                ? Display.format(worst.value(), Dimension.ANGLE)
                : Display.number(worst.value());
        show.accept(metric.name().toLowerCase(Locale.ROOT).replace('_', ' '), value + " at worst, in " + named(worst));
    }

    private JsonObject faults(List<MeshQuality.Located> flat) {
        RawMesh mesh = source.mesh();
        JsonObject faults = new JsonObject();
        count(
                faults,
                "mirrored",
                Repairs.unmirror(mesh).count(),
                "Solids numbered as their mirror images",
                REPAIR + ".");
        count(
                faults,
                "duplicateNodes",
                Repairs.mergeNodes(mesh, Repairs.usualTolerance(mesh)).count(),
                "Nodes that lie on others",
                REPAIR + ", unless parts are meant to touch there.");
        count(
                faults,
                "flat",
                flat.size(),
                "Flat elements",
                flat.isEmpty() ? "" : "The first is " + named(flat.getFirst()) + ". Mesh again there.");
        if (source.skin()) {
            List<Holes.Loop> holes = Skin.of(mesh).holes();
            String where =
                    holes.isEmpty() ? "" : Display.format(holes.getFirst().centre(), Dimension.NONE);
            count(
                    faults,
                    "holes",
                    holes.size(),
                    "Holes",
                    "The largest is at " + where + ". Only a closed surface can be filled.");
        }
        return faults;
    }

    private void count(JsonObject faults, String key, int count, String subject, String remedy) {
        faults.addProperty(key, count);
        if (count > 0) {
            findings.warning(place, subject + ": " + count + ".", remedy);
        }
    }

    private static String named(MeshQuality.Located element) {
        return "element " + element.number() + " at " + Display.format(element.centre(), Dimension.NONE);
    }
}
