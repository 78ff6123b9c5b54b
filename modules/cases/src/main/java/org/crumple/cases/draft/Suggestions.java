package org.crumple.cases.draft;

import java.util.Optional;
import org.crumple.core.findings.InputException;
import org.crumple.material.law.MaterialLaw;
import org.crumple.meshing.MeshOptions;
import org.crumple.meshing.Mesher;
import org.crumple.meshing.Shape;

/** What a draft holds wherever nothing has been typed. */
final class Suggestions {
    /** For a specimen of unknown height, so that its fault is the only one reported. */
    static final String BLIND_STROKE = "10 mm";

    // Strokes, as shares of the height, that form a few folds in a hollow specimen and upset a solid one.
    private static final double FOLDING = 0.6;
    private static final double UPSETTING = 0.3;

    /** A first run should be quick. This much over the automatic size leaves about ten elements to a ring fold. */
    private static final double QUICK = 1.15;

    /** How long a stroke takes in a viscous material: slow enough for a testing machine, and for inertia not to show. */
    static final int VISCOUS_SECONDS = 10;

    private Suggestions() {}

    /** A crosshead needs a speed only if the material is viscous. */
    static String speed(MaterialLaw law, Field stroke) {
        return stroke.amount()
                .filter(_ -> law.needsTime())
                .map(length -> Rounded.millimetres(length / VISCOUS_SECONDS, 2) + "/s")
                .orElse("");
    }

    static String stroke(TestKind kind, double height, boolean hollow) {
        return Rounded.millimetres(height * crushedShare(kind, hollow), 3);
    }

    static double crushedShare(TestKind kind, boolean hollow) {
        return kind.reach * (hollow ? FOLDING : UPSETTING);
    }

    static boolean isHollow(Shape shape) {
        return shape instanceof Shape.RoundTube
                || shape instanceof Shape.SquareTube
                || shape instanceof Shape.Can
                || shape instanceof Shape.Profile
                || (shape instanceof Shape.Cone cone && cone.wall() != null);
    }

    /** An element size for round walls that a press folds lengthwise. The others are left to the mesher. */
    static Optional<String> elementSize(TestKind kind, Shape shape) {
        if (kind.family() != TestKind.Family.PRESS
                || kind.axis != 2
                || !(shape instanceof Shape.RoundTube || shape instanceof Shape.Can)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Rounded.millimetres(
                    QUICK * Mesher.plan(shape, MeshOptions.DEFAULT).size(), 2));
        } catch (InputException _) {
            return Optional.empty();
        }
    }
}
