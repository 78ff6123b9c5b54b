package org.crumple.cases.edit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crumple.cases.json.JsonText;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Driven;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Rigid;
import org.crumple.cases.model.Selector;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Slot;
import org.crumple.core.units.Dimension;
import org.crumple.meshing.Tip;

/** Spells out a template, such as a press or a drop, as the custom test that it stands for. */
public final class TemplateAsCustom {
    private JsonText json;

    private TemplateAsCustom(JsonText json) {
        this.json = json;
    }

    /** The set-up is that of the assembled template, with its tools placed on the meshes. */
    public static JsonText convert(JsonText template, Setup setup) {
        TemplateAsCustom custom = new TemplateAsCustom(Switching.to(template, "test", "custom"));
        custom.write(setup);
        if (CaseEdits.slot(template, "test").meaning().orElse(null) instanceof Driven.Indent indent) {
            CaseEdits.slot(template, "parts").children().forEach(part -> custom.keepRefinement(indent, part));
        }
        return custom.json;
    }

    /** A custom test chooses no refinement, so the indentation's is written out. */
    private void keepRefinement(Driven.Indent indent, Slot slot) {
        if (slot.meaning().orElse(null) instanceof Case.Part part) {
            indent.refinementFor(part.geometry())
                    .ifPresent(zone -> json = json.with(
                            slot.pathOf("mesh.refine"),
                            "{" + length("size", zone.size()) + ", " + length("radius", zone.radius()) + "}"));
        }
    }

    private void write(Setup setup) {
        if (setup.steps().size() > Named.MOST_NAMES) {
            throw new InputException(
                    "A custom test holds at most " + Named.MOST_NAMES + " steps.", "Use fewer cycles.");
        }
        put(
                "steps",
                setup.steps(),
                step -> field("duration", Amounts.json(Dimension.TIME, step.duration()))
                        + (step.inertia() ? ", \"inertia\": true" : ""));

        put(
                "curves",
                setup.curves(),
                curve -> field("time", Amounts.json(Dimension.TIME, curve.times())) + ", "
                        + field("factor", Amounts.json(Dimension.NONE, curve.values())));
        put("sets", setup.sets(), TemplateAsCustom::grip);
        put(
                "tools",
                setup.tools(),
                tool -> form(tool.form())
                        + tool.motion()
                                .map(motion -> ", " + field("motion", "{" + motion(motion) + "}"))
                                .orElse("")
                        + tool.body()
                                .map(body -> ", " + field("body", "{" + hammer(body) + "}"))
                                .orElse(""));
        put("supports", setup.supports(), TemplateAsCustom::support);
        put("probes", setup.probes(), TemplateAsCustom::extensometer);
        put("symmetry", setup.symmetry(), TemplateAsCustom::plane);
        put("loads", setup.loads(), TemplateAsCustom::load);
        put("velocities", setup.velocities(), velocity -> launch(velocity.launch()));
        if (!setup.driver().isEmpty()) {
            json = json.with(
                    "test.driver", FieldText.list(setup.driver().stream().map(JsonText::quote)));
        }
    }

    /** Entries that the user wrote in the template stay as they are. */
    private <T> void put(String collection, Map<String, T> entries, Function<T, String> fields) {
        String path = "test." + collection;
        entries.forEach((name, entry) -> {
            if (json.root().find(path + "." + name).isEmpty()) {
                json = json.withRoomIn(path).with(path + "." + name, "{" + fields.apply(entry) + "}");
            }
        });
    }

    private static String form(Setup.Form form) {
        return switch (form) {
            case Setup.Form.HalfSpace(Plane face) -> word("type", "plane") + ", " + plane(face);
            case Setup.Form.Roller(Vec3 centre, Vec3 along, double diameter, double length) ->
                String.join(
                        ", ",
                        word("type", "roller"),
                        field("centre", Amounts.json(Dimension.LENGTH, centre)),
                        field("along", direction(along)),
                        length("diameter", diameter),
                        length("length", length));
            case Setup.Form.Indenter(Plane front, Tip tip) ->
                String.join(", ", word("type", "indenter"), field("tip", "{" + tip(tip) + "}"), plane(front));
            case Setup.Form.Solid _ -> throw new IllegalArgumentException("No template places a solid tool.");
        };
    }

    private static String tip(Tip tip) {
        String diameter = length("diameter", tip.diameter());
        return switch (tip) {
            case Tip.Sphere _ -> String.join(", ", word("type", "sphere"), diameter);
            case Tip.Flat flat ->
                String.join(", ", word("type", "flat"), diameter, length("edgeRadius", flat.edgeRadius()));
            case Tip.Cone cone ->
                String.join(
                        ", ",
                        word("type", "cone"),
                        diameter,
                        field("angle", Amounts.json(Dimension.ANGLE, cone.angle())),
                        length("tipRadius", cone.tipRadius()));
        };
    }

    private static String extensometer(Setup.Probe probe) {
        Setup.Probe.Extensometer gauge = (Setup.Probe.Extensometer) probe;
        return String.join(
                ", ",
                word("type", "extensometer"),
                field("from", Amounts.json(Dimension.LENGTH, gauge.from())),
                field("to", Amounts.json(Dimension.LENGTH, gauge.to())));
    }

    private static String grip(Selector set) {
        Selector.Region.Slab slab = (Selector.Region.Slab) set.region();
        return word("type", "plane") + ", " + plane(slab.middle()) + ", "
                + (slab.tolerance() > 0
                        ? field("tolerance", Amounts.json(Dimension.LENGTH, slab.tolerance())) + ", "
                        : "")
                + word("part", set.part().orElseThrow());
    }

    private static String hammer(Rigid body) {
        return field("mass", Amounts.json(Dimension.MASS, body.mass())) + ", "
                + launch(body.launch().orElseThrow());
    }

    private static String launch(Setup.Launch launch) {
        return field("velocity", Amounts.json(Dimension.SPEED, launch.velocity()))
                + (launch.spin().length() > 0
                        ? ", " + field("spin", Amounts.json(Dimension.ANGULAR_SPEED, launch.spin()))
                        : "");
    }

    private static String load(Setup.Load load) {
        String action = switch (load.action()) {
            case Setup.Action.Gravity(Vec3 acceleration) ->
                word("type", "gravity") + ", "
                        + field("acceleration", Amounts.json(Dimension.ACCELERATION, acceleration));
            case Setup.Action.Force(String set, Vec3 total, boolean equally) ->
                word("type", "force") + ", " + word("set", set) + ", "
                        + field("force", Amounts.json(Dimension.FORCE, total))
                        + (equally ? ", " + word("spread", "equally") : "");
            case Setup.Action.Moment _ -> throw new IllegalArgumentException("No template applies a moment.");
            case Setup.Action.Pressure(String set, double pressure, List<Vec3> except) ->
                word("type", "pressure") + ", " + word("set", set) + ", "
                        + field("pressure", Amounts.json(Dimension.STRESS, pressure))
                        + (except.isEmpty()
                                ? ""
                                : ", "
                                        + field(
                                                "except",
                                                FieldText.list(except.stream()
                                                        .map(point -> Amounts.json(Dimension.LENGTH, point)))));
        };
        return action + load.curve().map(curve -> ", " + word("curve", curve)).orElse("");
    }

    private static String support(Setup.Support support) {
        return word("type", support.motion().isPresent() ? "moved" : "fixed") + ", " + word("set", support.set())
                + support.motion()
                        .map(motion -> ", " + motion(motion) + ", " + word("across", "fixed"))
                        .orElse("")
                + (support.steps().isEmpty()
                        ? ""
                        : ", "
                                + field(
                                        "steps",
                                        FieldText.list(support.steps().stream().map(JsonText::quote))));
    }

    private static String motion(Setup.Motion motion) {
        return field("direction", direction(motion.direction())) + ", "
                + field("travel", Amounts.json(Dimension.LENGTH, motion.travel())) + ", "
                + word("curve", motion.curve().orElseThrow());
    }

    private static String plane(Plane plane) {
        return field("point", Amounts.json(Dimension.LENGTH, plane.point())) + ", "
                + field("normal", direction(plane.normal()));
    }

    private static String direction(Vec3 direction) {
        if (IntStream.range(0, 3).filter(axis -> direction.component(axis) != 0).count() > 1) {
            return Amounts.json(Dimension.NONE, direction);
        }
        String name = direction.x() != 0 ? "x" : direction.y() != 0 ? "y" : "z";
        return JsonText.quote(direction.x() + direction.y() + direction.z() < 0 ? "-" + name : name);
    }

    private static String length(String key, double metres) {
        return field(key, Amounts.json(Dimension.LENGTH, metres));
    }

    private static String word(String key, String word) {
        return field(key, JsonText.quote(word));
    }

    private static String field(String key, String value) {
        return JsonText.quote(key) + ": " + value;
    }
}
