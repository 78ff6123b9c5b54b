package org.crumple.cases.edit;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.crumple.cases.json.JsonText;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Selector;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Named;
import org.crumple.core.units.Dimension;

/** Spells out a press test as the custom test that it stands for. */
public final class PressAsCustom {
    private JsonText json;

    private PressAsCustom(JsonText json) {
        this.json = json;
    }

    /** The set-up is that of the assembled press test, with its tools placed on the meshes. */
    public static JsonText convert(JsonText press, Setup setup) {
        PressAsCustom custom = new PressAsCustom(Switching.to(press, "test", "custom"));
        custom.write(setup);
        return custom.json;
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
        Map<String, Curve> curves = new TreeMap<>(setup.curves());
        curves.values().removeIf(curve -> setup.loads().isEmpty() && curve.times().length == 1);
        put(
                "curves",
                curves,
                curve -> field("time", Amounts.json(Dimension.TIME, curve.times())) + ", "
                        + field("factor", Amounts.json(Dimension.NONE, curve.values())));
        put(
                "sets",
                setup.sets(),
                set -> word("type", "plane") + ", " + plane(((Selector.Region.Slab) set.region()).middle()) + ", "
                        + word("part", set.part().orElseThrow()));
        put(
                "tools",
                setup.tools(),
                tool -> word("type", "plane") + ", " + plane(((Setup.Form.HalfSpace) tool.form()).face())
                        + tool.motion()
                                .map(motion -> ", " + field("motion", "{" + motion(motion) + "}"))
                                .orElse(""));
        put("supports", setup.supports(), PressAsCustom::support);
        put("symmetry", setup.symmetry(), PressAsCustom::plane);
        put(
                "loads",
                setup.loads(),
                load -> word("type", "gravity") + ", "
                        + field(
                                "acceleration",
                                Amounts.json(
                                        Dimension.ACCELERATION, ((Setup.Action.Gravity) load.action()).acceleration()))
                        + ", " + word("curve", load.curve().orElseThrow()));
        json = json.with("test.driver", FieldText.list(setup.driver().stream().map(JsonText::quote)));
    }

    private <T> void put(String collection, Map<String, T> entries, Function<T, String> fields) {
        String path = "test." + collection;
        entries.forEach(
                (name, entry) -> json = json.withRoomIn(path).with(path + "." + name, "{" + fields.apply(entry) + "}"));
    }

    private static String support(Setup.Support support) {
        return word("type", support.motion().isPresent() ? "moved" : "fixed") + ", " + word("set", support.set())
                + support.motion()
                        .map(motion -> ", " + motion(motion) + ", " + word("across", "fixed"))
                        .orElse("");
    }

    private static String motion(Setup.Motion motion) {
        return word("direction", axis(motion.direction())) + ", "
                + field("travel", Amounts.json(Dimension.LENGTH, motion.travel())) + ", "
                + word("curve", motion.curve().orElseThrow());
    }

    private static String plane(Plane plane) {
        return field("point", Amounts.json(Dimension.LENGTH, plane.point())) + ", "
                + word("normal", axis(plane.normal()));
    }

    private static String axis(Vec3 direction) {
        String name = direction.x() != 0 ? "x" : direction.y() != 0 ? "y" : "z";
        return direction.x() + direction.y() + direction.z() < 0 ? "-" + name : name;
    }

    private static String word(String key, String word) {
        return field(key, JsonText.quote(word));
    }

    private static String field(String key, String value) {
        return JsonText.quote(key) + ": " + value;
    }
}
