package org.crumple.engine.explicit;

import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Model;

/** How quickly slow loading can be run with inertia still playing little part. */
final class SlowPace {
    /** The stress wave ρ c v of a moving tool, over the yield stress. */
    private static final double WAVE_SHARE = 0.2;

    /** The strain that stands in for first yield in an elastic part, at least. */
    private static final double ELASTIC_STRAIN = 2e-3;

    /** Loading takes this many periods of the slowest bending... */
    private static final double PERIODS = 10;

    /** ...unless that alone needs more cycles than this. */
    private static final double MOST_CYCLES = 50_000;

    private final Model model;
    private final double size;
    private final double settlingTime;

    SlowPace(Model model, Nodes nodes, double[] bodyMasses, double stableStep) {
        this.model = model;
        size = Bounds.of(nodes.rest).size().length();
        double period = 0;
        for (int index = 0; index < bodyMasses.length; index++) {
            Body body = model.bodies().get(index);
            double wall = 2 * bodyMasses[index] / body.density() / area(body.mesh());
            // A cantilever of length L and depth t has ω = t c/L².
            period = Math.max(period, Math.TAU * size * size / (wall * soundSpeed(body)));
        }
        settlingTime = Math.min(PERIODS * period, MOST_CYCLES * stableStep);
    }

    /** The least time in which to apply any load, in s. */
    double settlingTime() {
        return settlingTime;
    }

    /** The least time for a prescribed travel at a steady speed, in s. */
    double travelTime(double travel) {
        double speed = Double.POSITIVE_INFINITY;
        for (Body body : model.bodies()) {
            double yieldStrain = body.law().yieldStress() / body.law().youngsModulus();
            double strain = Double.isFinite(yieldStrain) ? yieldStrain : Math.max(ELASTIC_STRAIN, 0.05 * travel / size);
            speed = Math.min(speed, WAVE_SHARE * strain * soundSpeed(body));
        }
        return travel / speed;
    }

    private static double soundSpeed(Body body) {
        return Math.sqrt(body.law().youngsModulus() / body.density());
    }

    /** Both faces of a shell count. */
    private static double area(Mesh mesh) {
        int[] triangles = Boundary.of(mesh).triangles();
        double area = 0;
        for (int at = 0; at < triangles.length; at += 3) {
            Vec3 first = mesh.node(triangles[at]);
            area += mesh.node(triangles[at + 1])
                            .minus(first)
                            .cross(mesh.node(triangles[at + 2]).minus(first))
                            .length()
                    / 2;
        }
        return mesh.hasShells() ? 2 * area : area;
    }
}
