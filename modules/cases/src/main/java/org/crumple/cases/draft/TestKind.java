package org.crumple.cases.draft;

import java.util.List;
import java.util.Map;
import org.crumple.cases.edit.StartingSizes;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.parameters.Node;

/** The tests that a {@link Draft} can start from, each with a specimen that suits it. */
public enum TestKind {
    AXIAL_PRESS("Axial crush", "press", 2, 1, "stroke", "friction", "speed", "unload"),
    SIDEWAYS_PRESS("Sideways crush", "press", 0, 1, "stroke", "friction", "speed", "unload"),
    CYCLES("Press and pull", "press", 2, 1 / 6.0, "stroke", "cycles", "friction", "speed"),
    DROP("Drop test", "drop", 2, 0.6, "mass", "speed", "height", "base", "duration", "friction"),
    IMPACT("Wall impact", "impact", 2, 0.3, "speed", "height", "angle", "duration", "friction"),
    /** The specimen and a copy of it, which meet along x. */
    COLLISION("Collision", "collision", 0, 0.6, "speed", "secondSpeed", "offset", "duration", "friction"),
    /** The axial press, written out in the general form for the user to change. */
    CUSTOM("Custom test", "press", 2, 1, "stroke", "friction");

    final String title;

    /** The template that declares its loading keys. */
    final String type;

    final int axis;

    /** How far it goes, as a share of the stroke that would crush the specimen. */
    final double reach;

    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    final List<String> loadingKeys;

    TestKind(String title, String type, int axis, double reach, String... loadingKeys) {
        this.title = title;
        this.type = type;
        this.axis = axis;
        this.reach = reach;
        this.loadingKeys = List.of(loadingKeys);
    }

    public boolean isCrash() {
        return !type.equals("press");
    }

    /** The key of a loading field. The presses share their answers, and each crash has its own. */
    String fieldKey(String key) {
        return (isCrash() ? type : "test") + "." + key;
    }

    String material() {
        return axis == 0 ? "mild steel" : "6060-T5";
    }

    /** What a field holds whatever the other answers are; empty to leave it out. */
    String suggestion(String fieldKey) {
        String[] halves = fieldKey.split("\\.", 2);
        return ownSuggestions()
                .getOrDefault(
                        fieldKey,
                        halves[1].equals("friction")
                                ? "0.2"
                                : StartingSizes.of(halves[0], halves[1]).orElse(""));
    }

    private Map<String, String> ownSuggestions() {
        return switch (this) {
            case AXIAL_PRESS, CUSTOM, IMPACT -> Map.of();
            case DROP -> Map.of("drop.base", "resting");
            case SIDEWAYS_PRESS, COLLISION ->
                Map.of(
                        "round-tube.outerDiameter", "50 mm",
                        "round-tube.wall", "2 mm",
                        "round-tube.length", "10 mm",
                        "square-tube.length", "10 mm",
                        "test.unload", "true");
            case CYCLES -> Map.of("test.cycles", "3");
        };
    }

    /** The case's {@code test}, from the values of the loading keys and the box around the specimen. */
    Block test(Block loading, Bounds specimen) {
        Block template = new Block().with("type", type);
        return switch (this) {
            case AXIAL_PRESS, DROP, IMPACT, COLLISION -> template.withAll(loading);
            case SIDEWAYS_PRESS -> template.with("axis", "x").withAll(loading);
            case CYCLES -> template.with("ends", "gripped").withAll(loading);
            case CUSTOM -> platens(loading.node(), specimen);
        };
    }

    private static Block platens(Node loading, Bounds specimen) {
        Block motion = new Block().with("direction", "-z");
        loading.find("stroke").ifPresent(stroke -> motion.with("travel", stroke));
        Block test = new Block()
                .with("type", "custom")
                .with("steps", new Block().with("press", new Block().with("duration", "1 s")))
                .with(
                        "tools",
                        new Block()
                                .with("ram", plane(specimen.max().z(), "-z").with("motion", motion))
                                .with("bed", plane(specimen.min().z(), "z")));
        loading.find("friction").ifPresent(friction -> test.with("friction", friction));
        return test;
    }

    private static Block plane(double height, String normal) {
        return new Block()
                .with("type", "plane")
                .with("point", "0 0 " + Rounded.millimetres(height, Rounded.EXACT))
                .with("normal", normal);
    }
}
