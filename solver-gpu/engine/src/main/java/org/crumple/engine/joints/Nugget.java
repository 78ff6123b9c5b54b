package org.crumple.engine.joints;

import java.util.Arrays;
import java.util.stream.Stream;
import org.crumple.engine.model.Joint;

/** Weighs a spot weld's force against its strength, about its present axis. */
final class Nugget {
    private final Joint.SpotWeld weld;
    private final Link pull;
    private final Link firstRadius;
    private final Link secondRadius;
    private final boolean sided;
    private final double[] axis = new double[3];

    /**
     * @param pull from the first sheet's centre of the weld to the second's
     * @param firstRadius across the weld; its cross product with {@code secondRadius} points at the second sheet
     * @param sided false for shells that lie in one plane, so that tension cannot be told from compression
     */
    Nugget(Joint.SpotWeld weld, Link pull, Link firstRadius, Link secondRadius, boolean sided) {
        this.weld = weld;
        this.pull = pull;
        this.firstRadius = firstRadius;
        this.secondRadius = secondRadius;
        this.sided = sided;
    }

    /** √((tension/strength)² + (shear/strength)²), once the pull has been measured. */
    double usage(double[] positions) {
        firstRadius.measure(positions);
        secondRadius.measure(positions);
        Arrays.fill(axis, 0);
        Link.addCross(1, firstRadius.gap, 0, secondRadius.gap, 0, axis, 0);
        double along = Link.dot(pull.gap, 0, axis, 0) / Math.sqrt(Link.dot(axis, 0, axis, 0));
        double across = Math.sqrt(Math.max(0, Link.dot(pull.gap, 0, pull.gap, 0) - along * along));
        double tension = (sided ? Math.max(0, along) : along) / weld.normalStrength();
        double shear = across / weld.shearStrength();
        return pull.stiffness * Math.sqrt(tension * tension + shear * shear);
    }

    void turn(double[] spins, double step, double[] scratch) {
        firstRadius.turn(spins, step, scratch);
        secondRadius.turn(spins, step, scratch);
    }

    /** Some links, and then its two radii. */
    Link[] with(Link[] links) {
        return Stream.concat(Arrays.stream(links), Stream.of(firstRadius, secondRadius))
                .toArray(Link[]::new);
    }
}
