package org.crumple.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;

/**
 * What a rigid body's guides and supports make of its sliding, or of its turning, at one time.
 *
 * @param free the directions that are left: of unit length and at right angles; none until the body is released
 * @param grips of the supports that are not implied, by their index in {@link Dynamics#rigidSupports}
 */
public record RigidHold(List<Vec3> free, List<Grip> grips) {
    private static final double DEPENDENT = 1e-6;

    public static boolean isSupported(Model model, int rigidBody) {
        return model.dynamics().rigidSupports().stream().anyMatch(support -> support.rigidBody() == rigidBody);
    }

    /** Whether supports leave a rigid body no freedom at any time, so that its mass has no say in its motion. */
    public static boolean isDriven(Model model, int rigidBody) {
        DoubleStream releases = model.dynamics().rigidSupports().stream()
                .mapToDouble(RigidSupport::until)
                .filter(time -> time < model.endTime());
        return isSupported(model, rigidBody)
                && DoubleStream.concat(
                                DoubleStream.of(model.dynamics()
                                        .rigidBodies()
                                        .get(rigidBody)
                                        .release()),
                                releases)
                        .distinct()
                        .allMatch(time -> at(model, rigidBody, false, time).free.isEmpty()
                                && at(model, rigidBody, true, time).free.isEmpty());
    }

    public static RigidHold at(Model model, int rigidBody, boolean turns, double time) {
        RigidBody body = model.dynamics().rigidBodies().get(rigidBody);
        List<Vec3> directions = new ArrayList<>(across(turns ? body.turns() : body.slides()));
        int guides = directions.size();
        List<RigidSupport> supports = model.dynamics().rigidSupports();
        List<Integer> governing = new ArrayList<>();
        for (int index = 0; index < supports.size(); index++) {
            RigidSupport support = supports.get(index);
            Vec3 direction = support.motion().direction();
            if (support.rigidBody() == rigidBody
                    && support.turns() == turns
                    && support.actsAt(time)
                    && across(directions).stream().anyMatch(free -> Math.abs(free.dot(direction)) > DEPENDENT)) {
                directions.add(direction);
                governing.add(index);
            }
        }
        List<Vec3> free = across(directions);
        directions.addAll(free);
        return new RigidHold(
                time < body.release() ? List.of() : free,
                IntStream.range(0, governing.size())
                        .mapToObj(k -> new Grip(governing.get(k), dual(directions, guides + k)))
                        .toList());
    }

    /** Unit vectors at right angles to each other and to some independent directions. */
    public static List<Vec3> across(List<Vec3> directions) {
        return switch (directions.size()) {
            case 0 -> RigidBody.FREE;
            case 1 -> {
                Vec3 only = directions.getFirst();
                Vec3 first =
                        only.cross(Math.abs(only.x()) < 0.5 ? Vec3.X : Vec3.Y).unit();
                yield List.of(first, only.cross(first));
            }
            case 2 -> List.of(directions.getFirst().cross(directions.getLast()).unit());
            default -> List.of();
        };
    }

    private static Vec3 dual(List<Vec3> basis, int index) {
        Vec3 normal = basis.get((index + 1) % 3).cross(basis.get((index + 2) % 3));
        return normal.times(1 / normal.dot(basis.get(index)));
    }

    /** The shift or turn that is prescribed between two times. */
    public Vec3 between(Model model, double from, double to) {
        Vec3 sum = Vec3.ZERO;
        for (int k = 0; k < grips.size(); k++) {
            Curve travel = model.dynamics()
                    .rigidSupports()
                    .get(grips.get(k).support())
                    .motion()
                    .travel();
            sum = sum.plus(grips.get(k).dual().times(travel.at(to) - travel.at(from)));
        }
        return sum;
    }
}
