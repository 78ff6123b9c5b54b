package org.crumple.cases.draft;

import java.util.List;
import java.util.Map;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.parameters.Node;

/** The tests that a {@link Draft} can start from, each with a specimen that suits it. */
public enum TestKind {
    AXIAL_PRESS("Axial crush", 2, 1, "stroke", "friction", "speed", "unload"),
    SIDEWAYS_PRESS("Sideways crush", 0, 1, "stroke", "friction", "speed", "unload"),
    CYCLES("Press and pull", 2, 1 / 6.0, "stroke", "cycles", "friction", "speed"),
    /** The axial press, written out in the general form for the user to change. */
    CUSTOM("Custom test", 2, 1, "stroke", "friction");

    final String title;
    final int axis;

    /** The stroke, as a share of the one that would crush the specimen. */
    final double reach;

    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    final List<String> loadingKeys;

    TestKind(String title, int axis, double reach, String... loadingKeys) {
        this.title = title;
        this.axis = axis;
        this.reach = reach;
        this.loadingKeys = List.of(loadingKeys);
    }

    String material() {
        return this == SIDEWAYS_PRESS ? "mild steel" : "6060-T5";
    }

    /** The suggestions in which it differs from the others, by the key of their field. */
    Map<String, String> suggestions() {
        return switch (this) {
            case AXIAL_PRESS, CUSTOM -> Map.of();
            case SIDEWAYS_PRESS ->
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
        Block press = new Block().with("type", "press");
        return switch (this) {
            case AXIAL_PRESS -> press.withAll(loading);
            case SIDEWAYS_PRESS -> press.with("axis", "x").withAll(loading);
            case CYCLES -> press.with("ends", "gripped").withAll(loading);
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
                .with("point", "0 0 " + Lengths.millimetres(height, Lengths.EXACT))
                .with("normal", normal);
    }
}
