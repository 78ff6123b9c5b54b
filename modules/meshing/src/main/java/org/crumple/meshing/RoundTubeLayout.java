package org.crumple.meshing;

/** Rings of elements, with nodes on the true inner and outer cylinders. */
record RoundTubeLayout(Shape.RoundTube tube) implements Layout {
    /** About eleven elements to a fold, which is some 3.5 sqrt(R t) long. */
    static double foldingSize(double radius, double wall) {
        return Math.min(0.325 * Math.sqrt(radius * wall), 2 * Math.PI * radius / 48);
    }

    @Override
    public double preferredSize() {
        double size = foldingSize(radius(), tube.wall());
        // A short ring is crushed sideways, and its hinges need more.
        return tube.length() < tube.outerDiameter() ? Math.min(size, 2 * Math.PI * radius() / 128) : size;
    }

    @Override
    public MeshPlan plan(Sizing sizing) {
        int around = sizing.multiple(2 * Math.PI * radius(), 4, 8);
        double wall = tube.wall();
        WallOffset offset = WallOffset.of(
                tube.trigger(), wall, WallOffset.roundHalfWave(radius(), wall), tube.length(), sizing.options());
        return Outline.tube(sizing, around, wall, offset, () -> Outline.circle(radius(), wall, around));
    }

    private double radius() {
        return (tube.outerDiameter() - tube.wall()) / 2;
    }
}
