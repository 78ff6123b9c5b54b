package org.crumple.engine.stepping;

import java.util.Arrays;
import org.crumple.core.mesh.Bounds;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.fem.StrainScale;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Model;

/**
 * The sizes that the solver's tolerances are shares of, so that none depends on the units or the material.
 *
 * @param size the diagonal of the box around the bodies
 * @param elementWidth the typical width of a surface face, in the most finely meshed body
 * @param lengthNoise a length that round-off in the positions stays well under
 * @param forceNoise a norm of nodal forces, a thousandth of which round-off stays well under
 * @param gentleForce what the prescribed travel would take if the bodies were as weak as one strip of elements; it
 *     stands in for the force while a specimen is still settling between its tools
 * @param waveTime the least time that sound takes over the width of an element
 * @param closingTime about the least time in which the film between two parts can close
 * @param massShares each node's share of its body's mass; the points of a rigid body's frame share equally
 */
record Scales(
        double size,
        double elementWidth,
        double lengthNoise,
        double forceNoise,
        double gentleForce,
        double waveTime,
        double closingTime,
        double[] massShares) {
    static Scales of(Model model, Surface surface, Potential potential, double travel) {
        Bounds bounds = Bounds.of(Arrays.copyOf(surface.restPositions(), 3 * surface.bodyNodeCount()));
        double roundOff = Math.ulp(bounds.min().length() + bounds.max().length());
        double[] shares = potential.masses.clone();
        potential
                .rigids
                .frames()
                .forEach(frame -> Arrays.fill(shares, frame.centre, frame.end(), 1.0 / RigidFrame.POINTS));
        double waveTime = Double.POSITIVE_INFINITY;
        double elementWidth = Double.POSITIVE_INFINITY;
        double stiffnessSquared = 0;
        double size = bounds.size().length();
        double weakest = Double.POSITIVE_INFINITY;
        for (int index = 0; index < model.bodies().size(); index++) {
            Body body = model.bodies().get(index);
            double span = potential.contact.scales().get(index).span();
            elementWidth = Math.min(elementWidth, span);
            waveTime = Math.min(
                    waveTime, span * Math.sqrt(body.density() / body.law().youngsModulus()));
            double wall = Surface.featureSize(body.mesh());
            weakest = Math.min(weakest, body.law().youngsModulus() * span * Math.pow(wall / size, 3) / 4);
            double modulus = body.law().bulkModulus() + 2 * body.law().shearModulus();
            stiffnessSquared += body.mesh().nodeCount() * Math.pow(modulus * span * span / wall, 2);
            double mass = Arrays.stream(shares, surface.firstNode(index), surface.firstNode(index + 1))
                    .sum();
            for (int node = surface.firstNode(index); node < surface.firstNode(index + 1); node++) {
                shares[node] /= mass;
            }
        }
        return new Scales(
                size,
                elementWidth,
                100 * roundOff,
                1e4
                        * roundOff
                        * Math.sqrt(stiffnessSquared)
                        / StrainScale.of(model).share(),
                weakest * Math.min(travel, size),
                waveTime,
                potential.contact.closingTime(),
                shares);
    }

    /** The counterpart of {@link #forceNoise} for nodes that may have flown far, and whose inertia is stiff. */
    double forceNoiseInFlight(double[] positions, double[] inertiaStiffnesses) {
        double roundOff = Math.ulp(Vectors.longest(positions));
        return Math.max(forceNoise * 100 * roundOff / lengthNoise, 4e3 * roundOff * Vectors.norm(inertiaStiffnesses));
    }
}
