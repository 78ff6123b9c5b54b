package org.crumple.engine.contact;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.model.Launch;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.Support;
import org.crumple.engine.model.Tool;
import org.crumple.engine.model.Velocity;

/** Nothing else gives when two tools meet, so their barrier must be stiff enough to hold the whole blow. */
final class ToolBlows {
    /** In m v²/R². One pair of edges, which reach half as far as points, then stops a head-on blow at a tenth of its range. */
    private static final double STIFFNESS = 8;

    /** About the highest speed that anything in the model reaches, in m/s. */
    final double topSpeed;

    /** By owner; infinite but for the tools of rigid bodies. */
    private final double[] masses;

    private final int bodyCount;

    ToolBlows(Model model, Surface surface) {
        bodyCount = model.bodies().size();
        masses = new double[bodyCount + model.tools().size()];
        Arrays.fill(masses, Double.POSITIVE_INFINITY);
        for (RigidBody rigid : model.dynamics().rigidBodies()) {
            rigid.tool().ifPresent(tool -> masses[bodyCount + tool] = rigid.mass());
        }
        double size = Bounds.of(surface.restPositions()).size().length();
        topSpeed = DoubleStream.of(
                        size / model.endTime(),
                        launchSpeed(model, surface),
                        drivenSpeed(model),
                        Math.sqrt(2 * gravity(model) * size))
                .max()
                .orElseThrow();
    }

    /** The least stiffness of a barrier of some range between two owners, in N/m; zero unless they are tools that meet. */
    double stiffness(int owner, int other, double range) {
        double mass = Math.min(masses[owner], masses[other]);
        return Math.min(owner, other) >= bodyCount && Double.isFinite(mass)
                ? STIFFNESS * mass * Math.pow(topSpeed / range, 2)
                : 0;
    }

    private static double launchSpeed(Model model, Surface surface) {
        double fastest = 0;
        for (Launch launch : model.dynamics().launches()) {
            fastest = Math.max(
                    fastest,
                    fastestNode(launch.velocity(), surface, launch.group().body()));
        }
        for (RigidBody rigid : model.dynamics().rigidBodies()) {
            fastest = Math.max(fastest, rigid.velocity().at(rigid.centre()).length());
            if (rigid.tool().isPresent()) {
                int owner = model.bodies().size() + rigid.tool().getAsInt();
                fastest = Math.max(fastest, fastestNode(rigid.velocity(), surface, owner));
            }
        }
        return fastest;
    }

    private static double fastestNode(Velocity velocity, Surface surface, int owner) {
        return IntStream.range(surface.firstNode(owner), surface.firstNode(owner + 1))
                .mapToDouble(node ->
                        velocity.at(Vec3.at(surface.restPositions(), node)).length())
                .max()
                .orElse(0);
    }

    private static double drivenSpeed(Model model) {
        return Stream.concat(
                        model.tools().stream().map(Tool::motion),
                        model.supports().stream().map(Support::motion))
                .flatMapToDouble(motion -> slopes(motion.travel()))
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    private static DoubleStream slopes(Curve curve) {
        return IntStream.range(1, curve.times().length)
                .mapToDouble(
                        k -> (curve.values()[k] - curve.values()[k - 1]) / (curve.times()[k] - curve.times()[k - 1]));
    }

    private static double gravity(Model model) {
        return model.loads().stream()
                .mapToDouble(load -> load instanceof Load.Gravity(Vec3 acceleration, Curve scale)
                        ? acceleration.length()
                                * Arrays.stream(scale.values())
                                        .map(Math::abs)
                                        .max()
                                        .orElseThrow()
                        : 0)
                .sum();
    }
}
