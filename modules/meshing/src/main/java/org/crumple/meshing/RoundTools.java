package org.crumple.meshing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;

/**
 * Rigid tools that are round about an axis. Only their surfaces matter, so each is a fan of tetrahedra from one point
 * inside, and can have many more facets than a mesh of hexahedra could afford.
 */
public final class RoundTools {
    /** A beam that rolls from one facet to the next shifts its line of contact by 5% of the radius. */
    private static final int ROLLER_FACETS = 128;

    private static final int TIP_FACETS = 48;

    /** Of a sphere's lower half. They crowd towards the pole, so that a shallow print is as true as a deep one. */
    private static final int SPHERE_RINGS = 24;

    private static final int FILLET_RINGS = 6;

    /** A circle on the surface. */
    private record Ring(double radius, double height) {}

    private RoundTools() {}

    /** A cylinder about the unit direction {@code along}. */
    public static Mesh roller(Vec3 centre, Vec3 along, double diameter, double length) {
        List<Ring> rings = List.of(new Ring(diameter / 2, 0), new Ring(diameter / 2, length));
        return placed(turned(rings, length, ROLLER_FACETS), centre.minus(along.times(length / 2)), along);
    }

    /** An indenter whose foremost point is given, and that faces along a unit normal. */
    public static Mesh indenter(Tip tip, Vec3 point, Vec3 normal) {
        double radius = tip.diameter() / 2;
        List<Ring> rings = new ArrayList<>();
        double height = switch (tip) {
            case Tip.Sphere _ -> {
                IntStream.rangeClosed(1, SPHERE_RINGS)
                        .forEach(ring -> rings.add(
                                onArc(0, radius, Math.PI / 2 * StrictMath.pow((double) ring / SPHERE_RINGS, 1.5))));
                IntStream.range(1, SPHERE_RINGS / 2)
                        .forEach(ring -> rings.add(onArc(0, radius, Math.PI / 2 + Math.PI * ring / SPHERE_RINGS)));
                yield tip.diameter();
            }
            case Tip.Flat flat -> {
                IntStream.rangeClosed(0, FILLET_RINGS)
                        .forEach(ring -> rings.add(onArc(
                                radius - flat.edgeRadius(), flat.edgeRadius(), Math.PI / 2 * ring / FILLET_RINGS)));
                yield addShank(rings, radius);
            }
            case Tip.Cone cone -> {
                double slope = (Math.PI - cone.angle()) / 2;
                IntStream.rangeClosed(1, FILLET_RINGS / 2)
                        .forEach(ring -> rings.add(onArc(0, cone.tipRadius(), 2 * slope * ring / FILLET_RINGS)));
                Ring last = rings.getLast();
                rings.add(new Ring(radius, last.height + (radius - last.radius) * StrictMath.tan(slope)));
                yield addShank(rings, radius);
            }
        };
        return placed(turned(rings, height, TIP_FACETS), point, Vec3.ZERO.minus(normal));
    }

    /** On an arc that starts level at a distance from the axis, and has turned upwards by an angle. */
    private static Ring onArc(double start, double radius, double angle) {
        return new Ring(start + radius * StrictMath.sin(angle), radius * (1 - StrictMath.cos(angle)));
    }

    /** Returns the height of its end. */
    private static double addShank(List<Ring> rings, double radius) {
        rings.add(new Ring(radius, rings.getLast().height + 2 * radius));
        return rings.getLast().height;
    }

    /** A convex solid about z. Its first nodes are the low pole, the high pole and the point inside. */
    private static Mesh turned(List<Ring> rings, double height, int around) {
        double[] nodes = new double[3 * (3 + rings.size() * around)];
        Vec3.Z.times(height).store(nodes, 1);
        Vec3.Z.times(height / 2).store(nodes, 2);
        IntStream.Builder tetrahedra = IntStream.builder();
        for (int ring = 0; ring < rings.size(); ring++) {
            for (int index = 0; index < around; index++) {
                int node = 3 + ring * around + index;
                int next = 3 + ring * around + (index + 1) % around;
                Circles.direction(index, around)
                        .times(rings.get(ring).radius)
                        .plus(Vec3.Z.times(rings.get(ring).height))
                        .store(nodes, node);
                tetrahedra.add(2).add(next).add(node).add(ring == 0 ? 0 : node - around);
                if (ring > 0) {
                    tetrahedra.add(2).add(next).add(node - around).add(next - around);
                }
                if (ring == rings.size() - 1) {
                    tetrahedra.add(2).add(node).add(next).add(1);
                }
            }
        }
        return new Mesh(
                nodes,
                List.of(new ElementBlock(ElementType.TET4, tetrahedra.build().toArray())),
                Map.of());
    }

    /** Takes the origin to a point and z to a unit axis. If that is one of x, y and z, the others stay on axes too. */
    private static Mesh placed(Mesh mesh, Vec3 origin, Vec3 axis) {
        Vec3 first = axis.cross(Math.abs(axis.x()) < 0.5 ? Vec3.X : Vec3.Y).unit();
        Vec3 second = axis.cross(first);
        return Meshes.moved(
                mesh,
                node -> origin.plus(first.times(node.x()))
                        .plus(second.times(node.y()))
                        .plus(axis.times(node.z())));
    }
}
