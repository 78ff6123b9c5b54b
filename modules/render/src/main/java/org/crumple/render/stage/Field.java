package org.crumple.render.stage;

import java.util.Arrays;
import java.util.Optional;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.render.Surfaces;
import org.crumple.results.Frame;

/** What a frame can be coloured by. */
public enum Field {
    PLASTIC_STRAIN(Dimension.NONE),
    VON_MISES(Dimension.STRESS),
    DISPLACEMENT(Dimension.LENGTH),
    SPEED(Dimension.SPEED),
    THICKNESS(Dimension.LENGTH),
    TEMPERATURE(Dimension.TEMPERATURE),
    DAMAGE(Dimension.NONE);

    private final Dimension dimension;

    Field(Dimension dimension) {
        this.dimension = dimension;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** Thickness and temperature stay far from zero, so their scales start at their least value. */
    boolean startsAtZero() {
        return this != THICKNESS && this != TEMPERATURE;
    }

    /** Empty if the part has no such field. */
    Optional<double[]> atNodes(Frame.Part part) {
        return switch (this) {
            case PLASTIC_STRAIN -> averaged(part, Optional.of(part.plasticStrain()));
            case VON_MISES -> averaged(part, Optional.of(part.vonMises()));
            case DISPLACEMENT -> lengths(part.displacements());
            case SPEED -> lengths(part.velocities());
            case THICKNESS -> averaged(part, part.field(Frame.Field.THICKNESS));
            case TEMPERATURE -> averaged(part, part.field(Frame.Field.TEMPERATURE));
            case DAMAGE -> averaged(part, part.field(Frame.Field.DAMAGE));
        };
    }

    private static Optional<double[]> averaged(Frame.Part part, Optional<double[]> elementValues) {
        return elementValues.map(values -> Surfaces.atNodes(part.mesh(), values, part.eroded()));
    }

    private static Optional<double[]> lengths(double[] vectors) {
        double[] lengths = new double[vectors.length / 3];
        Arrays.setAll(lengths, node -> Vec3.at(vectors, node).length());
        return Optional.of(lengths);
    }
}
