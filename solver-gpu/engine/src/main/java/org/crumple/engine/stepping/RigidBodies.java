package org.crumple.engine.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.RigidBody;

/** A model's rigid bodies, in its order. Their frames' nodes are numbered after the tools'. */
final class RigidBodies {
    final RigidSupports supports;
    private final List<RigidFrame> frames;

    RigidBodies(Model model, Surface surface) {
        int first = surface.firstNode(model.bodies().size() + model.tools().size());
        List<RigidBody> bodies = model.dynamics().rigidBodies();
        frames = IntStream.range(0, bodies.size())
                .mapToObj(index -> new RigidFrame(model, index, surface, first + index * RigidFrame.POINTS))
                .toList();
        supports = new RigidSupports(model, frames);
    }

    /** The model's surface, with the frames' nodes. */
    static Surface surfaceOf(Model model) {
        return Surface.of(
                model,
                model.dynamics().rigidBodies().stream()
                        .flatMapToDouble(body -> Arrays.stream(RigidFrame.restPoints(model, body)))
                        .toArray());
    }

    List<RigidFrame> frames() {
        return frames;
    }

    Optional<RigidFrame> behind(int tool) {
        return frames.stream()
                .filter(frame -> frame.body.tool().equals(OptionalInt.of(tool)))
                .findFirst();
    }

    int[] carried() {
        return frames.stream()
                .flatMapToInt(frame -> Arrays.stream(frame.carried))
                .toArray();
    }

    /** Frees those that have been released by a time, and takes up the supports that then act. */
    void activate(double time) {
        frames.forEach(frame -> frame.activate(time));
        supports.activate(time);
    }

    boolean mayTurn() {
        return frames.stream().anyMatch(RigidFrame::mayTurn);
    }

    /** Sets a move at their nodes to as much of a guess as they can follow. */
    void follow(double[] positions, double[] guess, double[] move) {
        frames.forEach(frame -> frame.spread(frame.allowed(frame.read(positions, guess)), positions, move));
    }

    /** See {@link RigidFrame#gather}. */
    void gather(double[] positions, double[] forces, double[] gathered) {
        frames.forEach(frame -> frame.gather(positions, forces, gathered));
    }

    /** See {@link RigidFrame#turn}. */
    void turn(double[] positions, double[] move, double fraction, double[] moved) {
        frames.stream().filter(RigidFrame::mayTurn).forEach(frame -> frame.turn(positions, move, fraction, moved));
    }
}
