package org.crumple.meshing;

import java.util.List;
import org.crumple.core.math.Vec3;

/** A cylinder or a round tube of the cone's mean diameter, tapered. Its ends stay flat. */
record ConeLayout(Shape.Cone cone) implements Layout {
    @Override
    public double preferredSize() {
        Double wall = cone.wall();
        return wall == null
                ? cylinder().preferredSize()
                : RoundTubeLayout.foldingSize(meanRadius(wall), wall) / cone.secant();
    }

    @Override
    public MeshPlan plan(Sizing sizing) {
        Double wall = cone.wall();
        MeshPlan straight = wall == null ? cylinder().plan(sizing) : tube(sizing, wall);
        return new MeshPlan(
                straight.size(),
                straight.element(),
                straight.layers(),
                straight.imperfection(),
                straight.nodeCount(),
                straight.elementCount(),
                () -> Meshes.moved(straight.build(), this::tapered));
    }

    private MeshPlan tube(Sizing sizing, double wall) {
        double radius = meanRadius(wall);
        int around = sizing.across().multiple(2 * Math.PI * radius, 4, 8);
        WallOffset offset = WallOffset.of(
                cone.trigger(), wall, WallOffset.roundHalfWave(radius, wall), cone.length(), sizing.options());
        PiercedWall whole =
                new PiercedWall(true, 2 * Math.PI * radius, List.of(), offset, Rows.of(sizing, cone.length()));
        return whole.plan(
                sizing,
                around,
                wall,
                () -> new Outline(
                        Outline.circle(radius, wall, around).points().stream()
                                .map(point -> new Outline.Point(
                                        point.position(), point.director().times(cone.secant()), point.angle(), 1))
                                .toList(),
                        wall));
    }

    private Vec3 tapered(Vec3 node) {
        Vec3 radial = new Vec3(node.x(), node.y(), 0);
        double growth = (cone.topDiameter() - cone.bottomDiameter()) * (node.z() / cone.length() - 0.5) / 2;
        return node.plus(
                cone.wall() == null
                        ? radial.times(2 * growth / cone.meanDiameter())
                        : radial.unit().times(growth));
    }

    private CylinderLayout cylinder() {
        return new CylinderLayout(new Shape.Cylinder(cone.meanDiameter(), cone.length()));
    }

    private double meanRadius(double wall) {
        return (cone.meanDiameter() - wall * cone.secant()) / 2;
    }
}
