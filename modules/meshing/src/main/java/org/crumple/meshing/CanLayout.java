package org.crumple.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;

/**
 * One closed surface of revolution: O-grid end, conical shoulder, cylindrical side, shoulder, end. The shoulder tapers
 * from the end's thickness to the wall's.
 *
 * @param neck the fibre where the bottom meets its shoulder
 * @param hip the fibre where that shoulder meets the side
 */
record CanLayout(Shape.Can can, Fibre neck, Fibre hip) implements Layout {
    private static final double USUAL_NECK = 0.82;
    private static final double SHOULDER_SLOPE = Math.sqrt(3);

    /** A line through the wall, in the plane y = 0. */
    record Fibre(Vec3 inner, Vec3 outer) {
        Fibre towards(Fibre other, double fraction) {
            return new Fibre(
                    inner.times(1 - fraction).plus(other.inner.times(fraction)),
                    outer.times(1 - fraction).plus(other.outer.times(fraction)));
        }
    }

    static CanLayout of(Shape.Can can) {
        double radius = can.outerDiameter() / 2;
        double neckRadius = Objects.requireNonNullElse(can.neckDiameter(), USUAL_NECK * can.outerDiameter()) / 2;
        double endWall = endWall(can);
        if (neckRadius >= radius) {
            throw new InputException(
                    "A neckDiameter of " + Sizing.length(2 * neckRadius) + " leaves the can no shoulder.",
                    "Make it less than the outerDiameter, " + Sizing.length(2 * radius) + ".");
        }
        double height = Math.min(SHOULDER_SLOPE * (radius - neckRadius), can.length() / 4);
        double thickest = Math.max(endWall, can.wall());
        double room = Math.min(height, neckRadius) / 2;
        if (thickest > room) {
            throw new InputException(
                    "A wall of " + Sizing.length(thickest) + " does not fit this can's shoulder, which is "
                            + Sizing.length(height) + " high and ends in a neck " + Sizing.length(2 * neckRadius)
                            + " across.",
                    "Keep wall and endWall under " + Sizing.length(room) + ", or change the neckDiameter.");
        }
        // Each fibre bisects the turn that the profile makes there.
        double slope = StrictMath.atan2(height, radius - neckRadius);
        Vec3 neck = new Vec3(neckRadius, 0, 0);
        Vec3 hip = new Vec3(radius, 0, height);
        return new CanLayout(
                can,
                new Fibre(neck.plus(new Vec3(-StrictMath.tan(slope / 2), 0, 1).times(endWall)), neck),
                new Fibre(hip.plus(new Vec3(-1, 0, StrictMath.tan(Math.PI / 4 - slope / 2)).times(can.wall())), hip));
    }

    @Override
    public double preferredSize() {
        return RoundTubeLayout.foldingSize(radius(), can.wall());
    }

    @Override
    public MeshPlan plan(Sizing sizing) {
        CanEnd end = CanEnd.of(2 * Math.PI * radius(), sizing);
        int around = end.around();
        int perShoulder = sizing.multiple(hip.outer().minus(neck.outer()).length(), 1, 1);
        int along = sizing.along(can.length() - 2 * hip.outer().z(), 4);
        double rows = 2.0 * perShoulder + along;
        int layers = sizing.wallLayers(can.wall());
        ElementType element = sizing.element(true, layers);
        WallOffset offset = WallOffset.of(
                can.trigger(),
                can.wall(),
                WallOffset.roundHalfWave(radius(), can.wall()),
                can.length(),
                sizing.options());
        return sizing.swept(
                element,
                layers,
                offset.amplitude(),
                2 * end.innerPointCount() + around * (rows + 1),
                2 * end.quadCount() + around * rows,
                () -> build(end, profile(perShoulder, along), perShoulder, offset, layers)
                        .mesh(element));
    }

    /** The fibres from the bottom neck to the top one. */
    private List<Fibre> profile(int perShoulder, int along) {
        List<Fibre> profile = new ArrayList<>();
        for (int row = 0; row < perShoulder; row++) {
            profile.add(neck.towards(hip, (double) row / perShoulder));
        }
        for (int row = 0; row <= along; row++) {
            profile.add(hip.towards(flipped(hip), (double) row / along));
        }
        for (int row = perShoulder - 1; row >= 0; row--) {
            profile.add(flipped(profile.get(row)));
        }
        return profile;
    }

    private Sweep build(CanEnd end, List<Fibre> profile, int perShoulder, WallOffset offset, int layers) {
        Sweep sweep = new Sweep(layers);
        int last = profile.size() - 1;
        int[][] rings = new int[profile.size()][end.around()];
        for (int row = 0; row <= last; row++) {
            Fibre fibre = profile.get(row);
            // Offsets fade over the shoulders, and leave the ends true.
            double share = Math.min(1, (double) Math.min(row, last - row) / perShoulder);
            for (int k = 0; k < end.around(); k++) {
                double shift = share
                        * offset.at(
                                2 * Math.PI * k / end.around(), fibre.outer().z(), 1);
                rings[row][k] = revolve(sweep, fibre, Circles.direction(k, end.around()), shift);
            }
            if (row > 0) {
                double taper = Math.min(1, Math.min(row - 0.5, last - row + 0.5) / perShoulder);
                sweep.wall(can.wall() + (1 - taper) * (endWall(can) - can.wall()));
                sweep.band(rings[row - 1], rings[row]);
            }
        }
        sweep.nameEnds(
                "side",
                Arrays.stream(rings, perShoulder, last - perShoulder + 1).flatMapToInt(IntStream::of));
        sweep.wall(endWall(can));
        sweep.nameEnds("bottom", close(sweep, end, rings[0], profile.getFirst(), false));
        sweep.nameEnds("top", close(sweep, end, rings[last], profile.getLast(), true));
        sweep.nameFaces("inner", "outer");
        return sweep;
    }

    /** Fills one end, and returns its fibres. */
    private static IntStream close(Sweep sweep, CanEnd end, int[] rim, Fibre edge, boolean top) {
        IntStream.Builder fibres = IntStream.builder();
        end.fill(
                sweep,
                rim,
                point -> {
                    int fibre = revolve(sweep, edge, point, 0);
                    fibres.add(fibre);
                    return fibre;
                },
                top);
        return IntStream.concat(IntStream.of(rim), fibres.build());
    }

    /** Adds a fibre whose radii, plus a shift, scale a point of the unit disc. */
    private static int revolve(Sweep sweep, Fibre fibre, Vec3 point, double shift) {
        UnaryOperator<Vec3> place = end -> point.times(end.x() + shift).plus(Vec3.Z.times(end.z()));
        return sweep.fibre(place.apply(fibre.inner()), place.apply(fibre.outer()));
    }

    private Fibre flipped(Fibre fibre) {
        UnaryOperator<Vec3> flip = point -> new Vec3(point.x(), 0, can.length() - point.z());
        return new Fibre(flip.apply(fibre.inner()), flip.apply(fibre.outer()));
    }

    private static double endWall(Shape.Can can) {
        return Objects.requireNonNullElse(can.endWall(), can.wall());
    }

    private double radius() {
        return (can.outerDiameter() - can.wall()) / 2;
    }
}
