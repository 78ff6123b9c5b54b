package org.crumple.engine.model;

import java.util.List;
import org.crumple.core.math.Vec3;

/**
 * Prescribes the motion of some nodes along one direction and leaves them free across it; a clamp is three supports.
 * Where supports on one node have dependent directions, the earlier ones govern and take the reaction.
 *
 * @param body an index into the model's bodies
 * @param nodes sorted, numbered within the body
 * @param motion with a direction of zero if it only holds turns
 * @param from the time at which it grips the nodes, wherever they then are
 * @param until the time at which it lets go; may be infinite
 * @param turnsHeld unit axes about which the nodes of shells cannot turn meanwhile
 */
public record Support(
        String name, int body, int[] nodes, Motion motion, double from, double until, List<Vec3> turnsHeld) {
    /** One that leaves shells free to turn. */
    public Support(String name, int body, int[] nodes, Motion motion, double from, double until) {
        this(name, body, nodes, motion, from, until, List.of());
    }
}
