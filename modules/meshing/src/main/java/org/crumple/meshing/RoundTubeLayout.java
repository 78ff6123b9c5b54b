package org.crumple.meshing;

import java.util.List;

/** Rings of elements, with nodes on the true inner and outer cylinders. */
record RoundTubeLayout(Shape.RoundTube tube) implements Layout {
    /** About eleven elements to a fold, which is some 3.5 sqrt(R t) long. */
    static double foldingSize(double radius, double wall) {
        return Math.min(0.325 * Math.sqrt(radius * wall), 2 * Math.PI * radius / 48);
    }

    @Override
    public double preferredSize() {
        double size = PiercedWall.sizeFor(tube.holes(), foldingSize(radius(), tube.wall()));
        // A short ring is crushed sideways, and its hinges need more.
        return tube.length() < tube.outerDiameter() ? Math.min(size, 2 * Math.PI * radius() / 128) : size;
    }

    @Override
    public MeshPlan plan(Sizing sizing) {
        int around = sizing.across().multiple(2 * Math.PI * radius(), 4, 8);
        double wall = tube.wall();
        WallOffset offset = WallOffset.of(
                tube.trigger(), wall, WallOffset.roundHalfWave(radius(), wall), tube.length(), sizing.options());
        double perimeter = 2 * Math.PI * radius();
        List<PiercedWall.Opening> openings = tube.holes().stream()
                .map(hole -> {
                    double along = radius() * Math.IEEEremainder(hole.across(), 2 * Math.PI);
                    return new PiercedWall.Opening(
                            along, hole.height(), hole.diameter() / 2, along - perimeter / 4, along + perimeter / 4);
                })
                .toList();
        return new PiercedWall(true, perimeter, openings, offset, Rows.of(sizing, tube.length()))
                .plan(sizing, around, wall, () -> Outline.circle(radius(), wall, around));
    }

    private double radius() {
        return (tube.outerDiameter() - tube.wall()) / 2;
    }
}
