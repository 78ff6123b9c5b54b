package org.crumple.cases.model;

import java.util.Optional;
import java.util.OptionalInt;
import org.crumple.meshing.Refinement;
import org.crumple.meshing.Shape;
import org.crumple.meshing.Tip;

/** A test in a machine whose crosshead follows a programme. */
public sealed interface Driven extends Template permits Press, Driven.Tension, Driven.Bend, Driven.Indent {
    Programme programme();

    default double stroke() {
        return programme().stroke();
    }

    default Optional<Double> speed() {
        return programme().speed();
    }

    /**
     * Two grips pull the specimen apart. Whatever is absent is chosen.
     *
     * @param gripped the length that is clamped at each end
     */
    record Tension(Bench bench, Programme programme, Optional<Double> gaugeLength, Optional<Double> gripped)
            implements Driven {}

    /**
     * One roller or two press the specimen down between two others.
     *
     * @param loadSpan between the upper rollers; absent if there is one
     * @param along the axis that the spans lie along; absent to have it chosen
     */
    record Bend(
            Bench bench,
            Programme programme,
            double span,
            Optional<Double> loadSpan,
            double rollerDiameter,
            Optional<Integer> along)
            implements Driven {}

    /** A tip is pressed into the middle of the specimen, which lies on a bed. The stroke is the depth. */
    record Indent(Bench bench, Programme programme, Tip tip, boolean clamped) implements Driven {
        /** The chosen zone's radius, over that of the elastic print. A plastic print is up to √2 times as wide. */
        private static final double ZONE = 1.5;

        private static final int ELEMENTS_IN_PRINT_RADIUS = 4;

        public double contactRadius() {
            return tip.contactRadius(stroke());
        }

        /** The small elements that a part gets under the tip, if it names none and its top faces the tip. */
        public Optional<Refinement> refinementFor(Geometry part) {
            double size = contactRadius() / ELEMENTS_IN_PRINT_RADIUS;
            Double given = part.mesh().size();
            boolean wanted = part.mesh().refinement() == null
                    && (given == null || given > size)
                    && axis() == 2
                    && part.rotation().x() == 0
                    && part.rotation().y() == 0
                    && !part.mirror().equals(OptionalInt.of(2))
                    && part.source() instanceof Geometry.Source.Drawn(Shape shape)
                    && Refinement.suits(shape, part.mesh());
            return wanted ? Optional.of(new Refinement(size, ZONE * contactRadius())) : Optional.empty();
        }
    }
}
