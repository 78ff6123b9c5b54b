package org.crumple.cases.draft;

import java.util.Map;
import java.util.Optional;
import org.crumple.core.findings.InputException;
import org.crumple.meshing.MeshOptions;
import org.crumple.meshing.Mesher;
import org.crumple.meshing.Shape;

/** What a draft holds wherever nothing has been typed. */
final class Suggestions {
    /** By the key of their field. */
    static final Map<String, String> FIXED = Map.ofEntries(
            Map.entry("box.size", "20 20 30 mm"),
            Map.entry("cylinder.diameter", "20 mm"),
            Map.entry("cylinder.length", "30 mm"),
            Map.entry("sphere.diameter", "20 mm"),
            Map.entry("round-tube.outerDiameter", "40 mm"),
            Map.entry("round-tube.wall", "1.5 mm"),
            Map.entry("round-tube.length", "70 mm"),
            Map.entry("square-tube.outerWidth", "40 mm"),
            Map.entry("square-tube.wall", "1.5 mm"),
            Map.entry("square-tube.length", "80 mm"),
            Map.entry("can.outerDiameter", "50 mm"),
            Map.entry("can.wall", "1 mm"),
            Map.entry("can.length", "80 mm"),
            Map.entry("test.friction", "0.2"));

    /** For a specimen of unknown height, so that its fault is the only one reported. */
    static final String BLIND_STROKE = "10 mm";

    // Strokes, as shares of the height, that form a few folds in a hollow specimen and upset a solid one.
    private static final double FOLDING = 0.6;
    private static final double UPSETTING = 0.3;

    /** A first run should be quick. This much over the automatic size leaves about ten elements to a ring fold. */
    private static final double QUICK = 1.15;

    private Suggestions() {}

    static String stroke(TestKind kind, double height, boolean hollow) {
        return Lengths.millimetres(kind.reach * height * (hollow ? FOLDING : UPSETTING), 3);
    }

    static boolean isHollow(Shape shape) {
        return shape instanceof Shape.RoundTube || shape instanceof Shape.SquareTube || shape instanceof Shape.Can;
    }

    /** An element size for round walls that fold lengthwise. The others are left to the mesher. */
    static Optional<String> elementSize(TestKind kind, Shape shape) {
        if (kind.axis != 2 || !(shape instanceof Shape.RoundTube || shape instanceof Shape.Can)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Lengths.millimetres(
                    QUICK * Mesher.plan(shape, MeshOptions.DEFAULT).size(), 2));
        } catch (InputException _) {
            return Optional.empty();
        }
    }
}
