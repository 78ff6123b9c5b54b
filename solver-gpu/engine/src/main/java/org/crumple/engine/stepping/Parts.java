package org.crumple.engine.stepping;

import java.util.Arrays;
import java.util.OptionalInt;
import org.crumple.core.math.Vec3;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.model.Account;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Launch;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Velocity;

/** The motion of each body, and then of each rigid body, as a whole. A part's mass is on one run of nodes. */
final class Parts {
    private final Model model;
    private final Surface surface;
    private final RigidBodies rigids;
    private final Kinematics kinematics;
    private final int bodyCount;

    /** The highest of the parts' root-mean-square speeds, in m/s, and of their spins, in rad/s. */
    record Pace(double speed, double spin) {}

    Parts(Model model, Surface surface, RigidBodies rigids, Kinematics kinematics) {
        this.model = model;
        this.surface = surface;
        this.rigids = rigids;
        this.kinematics = kinematics;
        bodyCount = model.bodies().size();
    }

    int count() {
        return bodyCount + rigids.frames().size();
    }

    int first(int part) {
        return part < bodyCount ? surface.firstNode(part) : frame(part).centre;
    }

    int end(int part) {
        return part < bodyCount ? surface.firstNode(part + 1) : frame(part).end();
    }

    private RigidFrame frame(int part) {
        return rigids.frames().get(part - bodyCount);
    }

    /** A part's entry in a list over the bodies and then the tools. */
    double entryOf(int part, double[] byOwner) {
        if (part < bodyCount) {
            return byOwner[part];
        }
        OptionalInt tool = frame(part).body.tool();
        return tool.isPresent() ? byOwner[bodyCount + tool.getAsInt()] : 0;
    }

    /** The name of the body or rigid body that a node belongs to; for a driven tool's, that of the last body. */
    String nameAt(int node) {
        return rigids.frames().stream()
                .filter(frame -> frame.has(node))
                .map(frame -> frame.body.name())
                .findFirst()
                .orElse(model.bodies()
                        .get(Math.min(surface.owner(node), bodyCount - 1))
                        .name());
    }

    /** Gives the velocities that fall due after one time and by another. The constraints must be those that follow. */
    void launch(double since, double now, Constraints constraints) {
        double[] velocities = kinematics.velocities();
        double[] change = new double[velocities.length];
        for (Launch launch : model.dynamics().launches()) {
            if (since < launch.time() && launch.time() <= now) {
                for (int local : launch.group().nodes()) {
                    int node = surface.firstNode(launch.group().body()) + local;
                    Vec3 given = launch.velocity().at(Vec3.at(kinematics.positions, node));
                    given.minus(Vec3.at(velocities, node)).store(change, node);
                }
            }
        }
        constraints.project(change);
        Vectors.combine(velocities, 1, change, velocities);
        for (RigidFrame frame : rigids.frames()) {
            if (since < frame.body.release() && frame.body.release() <= now) {
                Velocity given = frame.body.velocity();
                Twist twist = new Twist(given.at(frame.body.centre()), given.angular());
                frame.spread(frame.allowed(twist), kinematics.positions, velocities);
            }
        }
    }

    double kineticEnergy(int part) {
        double[] velocities = kinematics.velocities();
        double sum = 0;
        for (int k = 3 * first(part); k < 3 * end(part); k++) {
            sum += 0.5 * kinematics.masses[k / 3] * velocities[k] * velocities[k];
        }
        return sum;
    }

    /** A part's momenta, with these energies. */
    Account account(int part, Energies energies) {
        Twist momenta = moments(part, kinematics.velocities(), Vec3.ZERO);
        return new Account(energies, momenta.linear(), momenta.angular());
    }

    /** The net force on a part. */
    Vec3 force(int part) {
        return moments(part, kinematics.accelerations(), Vec3.ZERO).linear();
    }

    /** Σ m u, and Σ r × m u about a point. */
    private Twist moments(int part, double[] field, Vec3 about) {
        Twist sum = Twist.ZERO;
        for (int node = first(part); node < end(part); node++) {
            Vec3 arm = Vec3.at(kinematics.positions, node).minus(about);
            sum = sum.plus(kinematics.masses[node], Twist.ofForce(Vec3.at(field, node), arm));
        }
        return sum;
    }

    Pace pace() {
        double speed = 0;
        double spin = 0;
        for (int part = 0; part < count(); part++) {
            double mass =
                    Arrays.stream(kinematics.masses, first(part), end(part)).sum();
            double kinetic = kineticEnergy(part);
            if (mass > 0 && kinetic > 0) {
                speed = Math.max(speed, Math.sqrt(2 * kinetic / mass));
                spin = Math.max(spin, spin(part, mass).length());
            }
        }
        return new Pace(speed, spin);
    }

    /** That of the rigid motion with the same angular momentum. */
    private Vec3 spin(int part, double mass) {
        if (part >= bodyCount) {
            return frame(part)
                    .read(kinematics.positions, kinematics.velocities())
                    .angular();
        }
        Vec3 centre = moments(part, kinematics.positions, Vec3.ZERO).linear().times(1 / mass);
        double[][] inertia = new double[3][3];
        for (int node = first(part); node < end(part); node++) {
            Vec3 arm = Vec3.at(kinematics.positions, node).minus(centre);
            for (int row = 0; row < 3; row++) {
                arm.times(-kinematics.masses[node] * arm.component(row)).addTo(inertia[row], 0);
                inertia[row][row] += kinematics.masses[node] * arm.dot(arm);
            }
        }
        double[] spin = new double[3];
        moments(part, kinematics.velocities(), centre).angular().store(spin, 0);
        SmallSystem.solve(inertia, spin);
        return Vec3.at(spin, 0);
    }
}
