package org.crumple.engine.model;

import java.util.List;
import org.crumple.core.math.Vec3;

/**
 * The totals at one accepted time. Lists are in the model's order. In an explicit run, forces and readings are means
 * over the time since the sample before, so that no peak aliases.
 *
 * @param reactions the force of each support on its body, and then the force or moment of each of a rigid body
 * @param total the sum of the parts' accounts, with the work of the driven tools
 * @param parts the account of each body, and then of each rigid body
 * @param rigidPoses where each rigid body is
 * @param readings of each sensor
 */
public record Sample(
        double time,
        List<ToolState> tools,
        List<Vec3> reactions,
        Account total,
        List<Account> parts,
        List<Pose> rigidPoses,
        List<Vec3> readings,
        Health health) {
    public List<Vec3> toolForces() {
        return tools.stream().map(ToolState::force).toList();
    }

    public Energies energies() {
        return total.energies();
    }

    public Vec3 momentum() {
        return total.momentum();
    }

    public Vec3 angularMomentum() {
        return total.angularMomentum();
    }
}
