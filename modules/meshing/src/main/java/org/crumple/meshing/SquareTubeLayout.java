package org.crumple.meshing;

import java.util.ArrayList;
import java.util.List;
import org.crumple.core.math.Vec3;

/** Four flat faces that meet in mitres or in arcs. */
record SquareTubeLayout(Shape.SquareTube tube) implements Layout {
    /** No shell of a corner is narrower than this share of the size, or it would set the step of the whole model. */
    private static final double NARROWEST = 0.6;

    @Override
    public double preferredSize() {
        return PiercedWall.sizeFor(tube.holes(), side() / 20);
    }

    @Override
    public MeshPlan plan(Sizing sizing) {
        int perHalfFace = sizing.across().multiple(halfFlat(), 1, 1);
        int perCorner = tube.cornerRadius() == 0 ? 0 : sizing.across().multiple(arc(), 1, 2);
        if (sizing.shells() && perCorner > 0) {
            perCorner = (int)
                    Math.min(perCorner, arc() / (NARROWEST * sizing.across().size()));
            if (perCorner == 0) {
                Shape.SquareTube sharp = new Shape.SquareTube(
                        tube.outerWidth(), tube.wall(), tube.length(), 0, tube.trigger(), tube.holes());
                return new SquareTubeLayout(sharp).plan(sizing);
            }
        }
        return plan(sizing, perHalfFace, perCorner);
    }

    private MeshPlan plan(Sizing sizing, int perHalfFace, int perCorner) {
        // A long flat plate buckles in half-waves as long as it is wide.
        WallOffset offset = WallOffset.of(tube.trigger(), tube.wall(), side(), tube.length(), sizing.options());
        double quarter = 2 * halfFlat() + arc();
        List<PiercedWall.Opening> openings = tube.holes().stream()
                .map(hole -> {
                    double faces = Math.IEEEremainder(hole.across(), 2 * Math.PI) / (Math.PI / 2);
                    double middle = quarter * Math.rint(faces);
                    return new PiercedWall.Opening(
                            quarter * faces,
                            hole.height(),
                            hole.diameter() / 2,
                            middle - halfFlat(),
                            middle + halfFlat());
                })
                .toList();
        return new PiercedWall(true, 4 * quarter, openings, offset, Rows.of(sizing, tube.length()))
                .plan(sizing, 4 * (2 * perHalfFace + perCorner), tube.wall(), () -> outline(perHalfFace, perCorner));
    }

    private Outline outline(int perHalfFace, int perCorner) {
        List<Outline.Point> quarter = new ArrayList<>();
        for (int k = 0; k <= perHalfFace; k++) {
            quarter.add(onFace((double) k / perHalfFace, halfFlat() / perHalfFace));
        }
        for (int k = 1; k < perCorner; k++) {
            Vec3 normal = Circles.direction(k, 4 * perCorner);
            Vec3 position = new Vec3(halfFlat(), halfFlat(), 0).plus(normal.times(tube.cornerRadius()));
            quarter.add(new Outline.Point(position, normal, angle(halfFlat() + arc() * k / perCorner), 0));
        }
        // The half-face beyond the corner mirrors the first in x = y. A mitre is one point of both.
        for (int k = perCorner == 0 ? perHalfFace - 1 : perHalfFace; k > 0; k--) {
            Outline.Point point = quarter.get(k);
            quarter.add(new Outline.Point(
                    mirrored(point.position()),
                    mirrored(point.director()),
                    Math.PI / 2 - point.angle(),
                    -point.triggerShare()));
        }
        List<Outline.Point> points = new ArrayList<>();
        for (int turns = 0; turns < 4; turns++) {
            for (Outline.Point point : quarter) {
                points.add(new Outline.Point(
                        Circles.turned(point.position(), turns),
                        Circles.turned(point.director(), turns),
                        point.angle() + turns * Math.PI / 2,
                        turns % 2 == 0 ? point.triggerShare() : -point.triggerShare()));
            }
        }
        return new Outline(points, tube.wall());
    }

    /** The point a fraction of the way from the middle of the +x face to its edge. */
    private Outline.Point onFace(double fraction, double spacing) {
        double y = fraction * halfFlat();
        // Directors lean into a mitre over at least a wall's width, or small elements would turn inside out there.
        double band = Math.min(halfFlat(), Math.max(spacing, tube.wall()));
        double lean = tube.cornerRadius() == 0 ? Math.max(0, 1 - (halfFlat() - y) / band) : 0;
        return new Outline.Point(
                new Vec3(side() / 2, y, 0),
                new Vec3(1, lean, 0),
                angle(y),
                -StrictMath.sin(Math.PI / 2 * (1 - fraction)));
    }

    private static Vec3 mirrored(Vec3 point) {
        return new Vec3(point.y(), point.x(), 0);
    }

    private double angle(double distanceAround) {
        return Math.PI / 2 * distanceAround / (2 * halfFlat() + arc());
    }

    private double side() {
        return tube.outerWidth() - tube.wall();
    }

    private double halfFlat() {
        return side() / 2 - tube.cornerRadius();
    }

    private double arc() {
        return Math.PI / 2 * tube.cornerRadius();
    }
}
