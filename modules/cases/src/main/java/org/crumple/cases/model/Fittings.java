package org.crumple.cases.model;

import java.util.List;
import java.util.Map;
import org.crumple.core.math.Vec3;

/** What any test may add to its specimen. */
public record Fittings(
        Map<String, Selector> sets,
        Map<String, Mass> masses,
        Map<String, Joint> joints,
        Map<String, Setup.Contact> contacts,
        Map<String, Setup.Probe> probes,
        Damping damping) {

    /** Rayleigh's α in 1/s and β in s. */
    public record Damping(double mass, double stiffness) {}

    /** A mass that is not meshed. */
    public sealed interface Mass {
        /** Shared equally among a set's nodes. */
        record Point(String set, double mass) implements Mass {}

        record Carried(Rigid body) implements Mass {}
    }

    public sealed interface Joint {
        /** Glues the nodes of one set or part to the faces of another. */
        record Tie(String follower, String leader) implements Joint {}

        /** A point that moves as the mean of a set, and spreads its loads over it. */
        record Coupling(String set, Vec3 point) implements Joint {}

        /** The displacements of the terms add up to zero, for each of their nodes in turn. */
        record Equation(List<Term> terms) implements Joint {}

        /**
         * The displacement of some nodes or a tool, dotted with a weight.
         *
         * @param near a point at each node that is meant; empty for all, in the mesh's order
         */
        record Term(String of, List<Vec3> near, Vec3 weight) {}

        /** One spot weld or several alike, between two parts. Strengths may be infinite. */
        record Welds(
                String first,
                String second,
                List<Vec3> points,
                double diameter,
                double normalStrength,
                double shearStrength)
                implements Joint {}
    }

    /** Of all the masses, in kg. */
    public double mass() {
        return masses.values().stream()
                .mapToDouble(each -> switch (each) {
                    case Mass.Point point -> point.mass();
                    case Mass.Carried carried -> carried.body().mass();
                })
                .sum();
    }

    public Fittings with(Map<String, Selector> allSets, Map<String, Setup.Probe> allProbes) {
        return new Fittings(allSets, masses, joints, contacts, allProbes, damping);
    }
}
