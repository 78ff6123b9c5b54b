package org.crumple.engine.stepping;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.RigidHold;
import org.crumple.engine.model.RigidSupport;

/** The supports of rigid bodies. Within the solver, a moment counts as a force at its body's radius. */
final class RigidSupports {
    private final Model model;
    private final List<RigidSupport> supports;
    private final List<RigidFrame> frames;
    private List<Held> held = List.of();

    private record Held(RigidFrame frame, RigidHold sliding, RigidHold turning) {}

    RigidSupports(Model model, List<RigidFrame> frames) {
        this.model = model;
        this.frames = frames;
        supports = model.dynamics().rigidSupports();
    }

    int count() {
        return supports.size();
    }

    void activate(double time) {
        held = supports.stream()
                .map(RigidSupport::rigidBody)
                .distinct()
                .map(body -> new Held(
                        frames.get(body),
                        RigidHold.at(model, body, false, time),
                        RigidHold.at(model, body, true, time)))
                .toList();
        held.forEach(each -> each.frame.hold(each.sliding, each.turning));
    }

    /** Sets the move that is prescribed between two times, at the nodes of the bodies that are held. */
    void prescribe(double from, double to, double[] positions, double[] move) {
        for (Held each : held) {
            Twist whole = new Twist(each.sliding.between(model, from, to), each.turning.between(model, from, to));
            each.frame.prescribe(whole, to - from, positions, move);
        }
    }

    /** See {@link RigidFrame#advance}. */
    void advance(double fraction, double[] positions, double[] pending) {
        held.forEach(each -> each.frame.advance(fraction, positions, pending));
    }

    /** The force of each, from the gradient at equilibrium. */
    List<Vec3> reactions(double[] positions, double[] gradient) {
        double[] sizes = new double[count()];
        for (Held each : held) {
            Twist load = each.frame.resultant(positions, node -> Vec3.at(gradient, node));
            each.sliding
                    .grips()
                    .forEach(grip -> sizes[grip.support()] = grip.dual().dot(load.linear()));
            each.turning
                    .grips()
                    .forEach(grip -> sizes[grip.support()] = grip.dual().dot(load.angular()));
        }
        return IntStream.range(0, count())
                .mapToObj(index -> supports.get(index).motion().direction().times(sizes[index] / lever(index)))
                .toList();
    }

    /** Books the work of each between two times, given its force at both. */
    void bookWork(double from, double to, IntFunction<Vec3> before, IntFunction<Vec3> after, Accounts accounts) {
        for (int index = 0; index < count(); index++) {
            RigidSupport support = supports.get(index);
            if (support.actsAt((from + to) / 2)) {
                Vec3 mean = before.apply(index).plus(after.apply(index)).times(lever(index) / 2);
                accounts.addSupportWork(
                        model.bodies().size() + support.rigidBody(),
                        support.motion().between(from, to).dot(mean));
            }
        }
    }

    /** The forces of all the model's supports, with these last, and with moments in N m. */
    List<Vec3> reported(List<Vec3> all) {
        int first = all.size() - count();
        return IntStream.range(0, all.size())
                .mapToObj(
                        index -> index < first ? all.get(index) : all.get(index).times(lever(index - first)))
                .toList();
    }

    private double lever(int index) {
        RigidSupport support = supports.get(index);
        return support.turns() ? frames.get(support.rigidBody()).radius() : 1;
    }
}
