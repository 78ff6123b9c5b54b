package org.crumple.cases.draft;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crumple.cases.edit.StartingSizes;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.parameters.Node;

/** The tests that a {@link Draft} can start from, each with a specimen that suits it. */
public enum TestKind {
    AXIAL_PRESS("Axial crush", "press", 2, 1, "stroke", "friction", "speed", "unload"),
    SIDEWAYS_PRESS("Sideways crush", "press", 0, 1, "stroke", "friction", "speed", "unload"),
    CYCLES("Press and pull", "press", 2, 1 / 6.0, "stroke", "cycles", "friction", "speed"),
    /** The axial press, written out in the general form for the user to change. */
    CUSTOM("Custom test", "press", 2, 1, "stroke", "friction"),
    TENSION("Tension test", "tension", 2, 1, "stroke", "gaugeLength", "speed", "unload", "symmetry"),
    BEND("Bend test", "bend", 2, 1, "span", "loadSpan", "rollerDiameter", "stroke", "friction", "speed", "symmetry"),
    INDENT("Indentation", "indent", 2, 1, "tip", "tipDiameter", "depth", "friction", "speed", "unload", "symmetry"),
    DROP("Drop test", "drop", 2, 0.6, "mass", "speed", "height", "base", "duration", "friction"),
    IMPACT("Wall impact", "impact", 2, 0.3, "speed", "height", "angle", "duration", "friction"),
    /** The specimen and a copy of it, which meet along x. */
    COLLISION("Collision", "collision", 0, 0.6, "speed", "secondSpeed", "offset", "duration", "friction");

    public enum Family {
        PRESS,
        /** The tests that measure a material. */
        LAB,
        CRASH
    }

    private static final String TUBE = "round-tube";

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

    public Family family() {
        return switch (this) {
            case AXIAL_PRESS, SIDEWAYS_PRESS, CYCLES, CUSTOM -> Family.PRESS;
            case TENSION, BEND, INDENT -> Family.LAB;
            case DROP, IMPACT, COLLISION -> Family.CRASH;
        };
    }

    /** The types of shape that it is offered with. The first is suggested. */
    public List<String> shapes() {
        Stream<String> own = switch (this) {
            case TENSION -> Stream.of("flat-dog-bone", "round-dog-bone", "box", "cylinder", TUBE, "square-tube");
            case BEND -> Stream.of("box", "cylinder", TUBE, "square-tube");
            case INDENT -> Stream.of("box", "cylinder");
            default ->
                Stream.concat(Stream.of(TUBE), Declared.names(Declared.SHAPE).stream())
                        .filter(shape -> !shape.endsWith("dog-bone")
                                && !List.of("profile", "plate").contains(shape))
                        .filter(shape -> this == AXIAL_PRESS
                                || this == DROP
                                || !List.of("multi-cell", "top-hat", "honeycomb", "cone", "conical-tube")
                                        .contains(shape));
        };
        return Stream.concat(own, Stream.of(MeshImport.SHAPE)).distinct().toList();
    }

    /** The key of a loading field. The presses share their answers, and each other test has its own. */
    String fieldKey(String key) {
        return (family() == Family.PRESS ? "test" : type) + "." + key;
    }

    String material() {
        return switch (this) {
            case SIDEWAYS_PRESS, COLLISION, BEND, INDENT -> "mild steel";
            case TENSION -> "6061-T6";
            default -> "6060-T5";
        };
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
            case TENSION -> slender("10 5 100 mm");
            case BEND -> slender("100 10 5 mm");
            case INDENT ->
                Map.of(
                        "box.size",
                        "20 20 10 mm",
                        "cylinder.length",
                        "10 mm",
                        "indent.tip",
                        "sphere",
                        "indent.unload",
                        "true");
        };
    }

    private static Map<String, String> slender(String bar) {
        return Map.of(
                "box.size", bar,
                "cylinder.diameter", "10 mm",
                "cylinder.length", "100 mm",
                "round-tube.outerDiameter", "20 mm",
                "round-tube.length", "150 mm",
                "square-tube.outerWidth", "20 mm",
                "square-tube.length", "150 mm");
    }

    /**
     * The case's {@code test}, from the values of the loading keys and the box around the specimen.
     *
     * @param viscous whether the material needs real time
     */
    Block test(Block loading, Bounds specimen, boolean viscous) {
        Block template = new Block().with("type", type);
        return switch (this) {
            case AXIAL_PRESS, TENSION, BEND, INDENT, DROP, IMPACT, COLLISION -> template.withAll(loading);
            case SIDEWAYS_PRESS -> template.with("axis", "x").withAll(loading);
            case CYCLES -> template.with("ends", "gripped").withAll(loading);
            case CUSTOM -> platens(loading.node(), specimen, viscous);
        };
    }

    private static Block platens(Node loading, Bounds specimen, boolean viscous) {
        Block step = viscous
                ? new Block()
                        .with("duration", Suggestions.VISCOUS_SECONDS + " s")
                        .with("inertia", new Node.Truth(true))
                : new Block().with("duration", "1 s");
        Block motion = new Block().with("direction", "-z");
        loading.find("stroke").ifPresent(stroke -> motion.with("travel", stroke));
        Block test = new Block()
                .with("type", "custom")
                .with("steps", new Block().with("press", step))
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
