package org.crumple.runs.model;

import java.util.List;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;

/**
 * The centre of a uniform solid, and its inertia about that centre for a mass of 1 kg.
 *
 * @param tensor xx, yy, zz, xy, yz and xz, in m²
 */
record SolidInertia(Vec3 centre, double[] tensor) {
    /** The two axes of each entry of the tensor. */
    private static final int[][] ENTRIES = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}};

    /**
     * Sums the tetrahedra between one point and the faces. For corners 0, a, b and c with sum s, the integral of x xᵀ
     * is V (a aᵀ + b bᵀ + c cᵀ + s sᵀ) / 20.
     */
    static SolidInertia of(Mesh mesh) {
        Vec3 apex = mesh.node(0);
        int[] triangles = Boundary.of(mesh).triangles();
        CentreOfMass middle = new CentreOfMass();
        double volume = 0;
        double[] second = new double[6];
        for (int k = 0; k < triangles.length; k += 3) {
            Vec3 a = mesh.node(triangles[k]).minus(apex);
            Vec3 b = mesh.node(triangles[k + 1]).minus(apex);
            Vec3 c = mesh.node(triangles[k + 2]).minus(apex);
            Vec3 sum = a.plus(b).plus(c);
            double own = a.cross(b).dot(c) / 6;
            volume += own;
            middle.add(own, sum.times(0.25));
            List.of(a, b, c, sum).forEach(corner -> addSquare(corner, own / 20, second));
        }
        addSquare(middle.position(), -volume, second);
        double trace = second[0] + second[1] + second[2];
        double[] tensor = new double[6];
        for (int entry = 0; entry < 6; entry++) {
            tensor[entry] = ((entry < 3 ? trace : 0) - second[entry]) / volume;
        }
        return new SolidInertia(apex.plus(middle.position()), tensor);
    }

    private static void addSquare(Vec3 vector, double weight, double[] sums) {
        for (int entry = 0; entry < 6; entry++) {
            sums[entry] += weight * vector.component(ENTRIES[entry][0]) * vector.component(ENTRIES[entry][1]);
        }
    }
}
