package org.crumple.engine.joints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.crumple.core.math.Vec3;
import org.crumple.engine.model.Joint;

/**
 * Makes a spot weld's three links. Each sheet carries its own copy of a disc that lies midway between them. The mean of
 * the difference between the copies bears the force, and its two first moments bear bending and torsion.
 */
final class Welds {
    /** Surfaces face each other, or belong to one sheet, if their normals have at least this cosine. */
    private static final double ALIGNED = 0.7;

    /** A distance under this share of the diameter counts as none. */
    private static final double HAIR = 1e-3;

    private static final int MOST_RINGS = 12;

    private Welds() {}

    /** Where a weld meets its two sheets. */
    private record Ends(Facet.Spot first, Facet.Spot second) {
        Vec3 span() {
            return second.position().minus(first.position());
        }

        /** From the first sheet towards the second. */
        Vec3 axis() {
            Vec3 normal = first.facet().normal;
            if (!first.facet().isShell()) {
                return normal;
            }
            return second.facet().isShell()
                    ? normal.times(span().dot(normal) < 0 ? -1 : 1)
                    : second.facet().normal.times(-1);
        }
    }

    /** How far a weld's point may lie from a sheet, and the sheets from each other. */
    static double reach(Layout layout, Joint.SpotWeld weld) {
        return weld.diameter()
                + layout.surface(weld.firstBody()).thickness
                + layout.surface(weld.secondBody()).thickness;
    }

    static boolean meets(Layout layout, Joint.SpotWeld weld) {
        return ends(layout, weld).isPresent();
    }

    static Connection connect(Layout layout, Joint.SpotWeld weld) {
        return ends(layout, weld)
                .map(ends -> join(layout, weld, ends))
                .orElseGet(() -> new Connection(weld.name(), weld.firstBody(), weld.secondBody(), new Link[0], null));
    }

    /** The nearest pair of surfaces that face each other; failing that, the nearest surfaces of two bodies. */
    private static Optional<Ends> ends(Layout layout, Joint.SpotWeld weld) {
        double reach = reach(layout, weld);
        List<Ends> pairs = new ArrayList<>();
        for (Facet.Spot first :
                layout.surface(weld.firstBody()).spots(weld.point(), reach).toList()) {
            List<Ends> own = layout.surface(weld.secondBody())
                    .spots(first.position(), reach)
                    .map(second -> new Ends(first, second))
                    .toList();
            Optional<Ends> facing =
                    own.stream().filter(ends -> faceEachOther(ends, weld)).findFirst();
            if (facing.isPresent()) {
                return facing;
            }
            own.stream().findFirst().ifPresent(pairs::add);
        }
        return pairs.stream().findFirst().filter(_ -> weld.firstBody() != weld.secondBody());
    }

    private static boolean faceEachOther(Ends ends, Joint.SpotWeld weld) {
        Facet first = ends.first.facet();
        Facet second = ends.second.facet();
        Vec3 axis = ends.axis();
        double hair = HAIR * weld.diameter();
        double gap = ends.span().dot(axis);
        return alignment(first, axis) > ALIGNED
                && alignment(second, axis.times(-1)) > ALIGNED
                && ends.span().cross(axis).length() <= hair + Math.abs(gap)
                && (weld.firstBody() != weld.secondBody()
                        || (gap > -hair && Arrays.stream(first.nodes).noneMatch(second::has)));
    }

    /** A shell faces both ways. */
    private static double alignment(Facet facet, Vec3 direction) {
        double cosine = facet.normal.dot(direction);
        return facet.isShell() ? Math.abs(cosine) : cosine;
    }

    private static Connection join(Layout layout, Joint.SpotWeld weld, Ends ends) {
        double diameter = weld.diameter();
        Vec3 axis = ends.axis();
        Vec3 across = axis.cross(Math.abs(axis.x()) < 0.7 ? Vec3.X : Vec3.Y).unit();
        Disc disc = new Disc(
                ends.first.position().plus(ends.span().times(0.5)),
                across.times(diameter / 2),
                axis.cross(across).times(diameter / 2),
                Math.clamp(
                        (long) Math.ceil(diameter / Math.min(ends.first.facet().size, ends.second.facet().size)),
                        3,
                        MOST_RINGS));
        Combination[] first = disc.carriedBy(layout.surface(weld.firstBody()), ends.first);
        Combination[] second = disc.carriedBy(layout.surface(weld.secondBody()), ends.second);
        Link[] links = new Link[3];
        Arrays.setAll(links, k -> new Link(new Combination().add(1, second[k]).add(-1, first[k]), diameter));
        boolean sided = !ends.first.facet().isShell()
                || !ends.second.facet().isShell()
                || ends.span().dot(axis) > HAIR * diameter;
        Nugget nugget = new Nugget(
                weld,
                links[0],
                new Link(first[1].add(1, second[1]), diameter),
                new Link(first[2].add(1, second[2]), diameter),
                sided);
        return new Connection(weld.name(), weld.firstBody(), weld.secondBody(), links, nugget);
    }

    /** A disc with two radii at right angles, sampled on rings of equal area. */
    private record Disc(Vec3 centre, Vec3 firstRadius, Vec3 secondRadius, int rings) {
        /** The mean of a sheet's copy, and its moments along the two radii, scaled as for springs spread evenly. */
        Combination[] carriedBy(Surface surface, Facet.Spot middle) {
            double radius = firstRadius.length();
            List<Facet> sheet = surface.around(middle.position(), radius)
                    .filter(facet -> alignment(facet, middle.facet().normal) > ALIGNED)
                    .toList();
            Combination[] sums = {new Combination(), new Combination(), new Combination()};
            int spokes = 4 * rings;
            double share = 1.0 / (rings * spokes);
            for (int sample = 0; sample < rings * spokes; sample++) {
                int ring = sample / spokes;
                double distance = Math.sqrt((ring + 0.5) / rings);
                double angle = 2 * Math.PI * (sample + 0.5 * ring) / spokes;
                double u = distance * Math.cos(angle);
                double v = distance * Math.sin(angle);
                Vec3 offset = firstRadius.times(u).plus(secondRadius.times(v));
                Combination point = nearest(sheet, middle, offset).carry(centre.plus(offset));
                sums[0].add(share, point);
                sums[1].add(2 * u * share, point);
                sums[2].add(2 * v * share, point);
            }
            return sums;
        }

        private static Facet.Spot nearest(List<Facet> sheet, Facet.Spot middle, Vec3 offset) {
            Vec3 point = middle.position().plus(offset);
            Facet.Spot best = middle.facet().nearest(point);
            for (Facet facet : sheet) {
                if (facet.centre.minus(point).length() < facet.radius + best.distance()) {
                    Facet.Spot spot = facet.nearest(point);
                    best = spot.distance() < best.distance() ? spot : best;
                }
            }
            return best;
        }
    }
}
