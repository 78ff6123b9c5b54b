package org.crumple.runs.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.model.Plane;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.engine.model.Model;

/**
 * One knife edge of an extensometer. It follows the points where the surface meets its plane, interpolated between
 * nodes, so that the gauge length does not depend on the mesh.
 *
 * @param direction along which its movement is read
 */
record Knife(Vec3 direction, List<Knife.Point> points) {
    /** A node nearer to the plane than this share of the gauge length is in it. */
    private static final double SLACK = 1e-6;

    /** A share of the way from one node of a body to another. */
    record Point(int body, int from, int to, double share) {}

    /** The edge at one end of a gauge. If it is behind a plane of symmetry, its image stands in for it. */
    static Knife at(Assembly assembly, Vec3 end, Vec3 otherEnd) {
        double slack = SLACK * end.minus(otherEnd).length();
        Plane blade = new Plane(end, end.minus(otherEnd).unit());
        for (Plane mirror : assembly.symmetry().planes()) {
            if (mirror.height(blade.point()) < -slack) {
                blade = new Plane(
                        mirror.mirror(blade.point()), new Plane(Vec3.ZERO, mirror.normal()).mirror(blade.normal()));
            }
        }
        Set<Point> points = new LinkedHashSet<>();
        for (Map.Entry<String, Mesh> part : assembly.parts().entrySet()) {
            addCrossings(assembly.indexOf(part.getKey()), part.getValue(), blade, slack, points);
        }
        if (points.isEmpty()) {
            throw new InputException(
                    "The extensometer's knife edge at " + Display.format(end, Dimension.LENGTH) + " misses every part.",
                    "Move it onto the material.");
        }
        return new Knife(blade.normal(), List.copyOf(points));
    }

    /** How far it has moved away from the other edge. */
    double travel(Model model, Gauges.Moment moment) {
        double sum = 0;
        int body = -1;
        double[] now = {};
        for (Point point : points) {
            if (point.body != body) {
                body = point.body;
                now = moment.positions().apply(body);
            }
            Mesh start = model.bodies().get(body).mesh();
            sum += (1 - point.share)
                            * Vec3.at(now, point.from)
                                    .minus(start.node(point.from))
                                    .dot(direction)
                    + point.share
                            * Vec3.at(now, point.to).minus(start.node(point.to)).dot(direction);
        }
        return sum / points.size();
    }

    private static void addCrossings(int body, Mesh mesh, Plane blade, double slack, Set<Point> points) {
        int[] triangles = Boundary.of(mesh).triangles();
        for (int corner = 0; corner < triangles.length; corner++) {
            int node = triangles[corner];
            int next = triangles[corner - corner % 3 + (corner + 1) % 3];
            double here = blade.height(mesh.node(node));
            double there = blade.height(mesh.node(next));
            if (Math.abs(here) <= slack) {
                points.add(new Point(body, node, node, 0));
            } else if (Math.abs(there) > slack && here * there < 0) {
                points.add(
                        here < 0
                                ? new Point(body, node, next, here / (here - there))
                                : new Point(body, next, node, there / (there - here)));
            }
        }
    }
}
