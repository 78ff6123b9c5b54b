package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.Symmetry;
import org.crumple.cases.assembly.Timeline;
import org.crumple.cases.model.Crash;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Rigid;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;

/**
 * What the {@code stroke} and {@code force} channels follow.
 *
 * @param members the first gives the stroke, and all add to the force
 */
public record Driver(List<Member> members) {
    public enum Role {
        TOOL,
        SUPPORT,
        LOAD,
        /** A tool with a body, whose stroke is that of its centre. */
        HAMMER,
        /** A plane that stands still. The stroke is the travel of the specimen's centre of mass towards it. */
        WALL
    }

    /**
     * A tool, support or load that could drive the test.
     *
     * @param set the nodes, rigid body or coupling whose movement is the stroke; absent for a tool
     * @param course its travel or force along the unit {@code direction}; zero for a hammer or a wall
     */
    public record Member(Role role, String name, Optional<String> set, Vec3 direction, Curve course) {
        /** The way in which it goes or pushes furthest. */
        Vec3 forward() {
            double start = role == Role.LOAD ? 0 : course.at(0);
            double furthest = DoubleStream.of(course.values())
                    .map(value -> value - start)
                    .boxed()
                    .max(Comparator.comparingDouble(Math::abs))
                    .orElseThrow();
            return furthest < 0 ? Vec3.ZERO.minus(direction) : direction;
        }

        private boolean movesWith(Member other) {
            if (role == Role.HAMMER || other.role == Role.HAMMER) {
                return equals(other);
            }
            return direction.equals(other.direction)
                    && Arrays.equals(course.times(), other.course.times())
                    && Arrays.equals(course.values(), other.course.values());
        }
    }

    /** Those that the case names; or else all that move, if they move as one; or else the only force, or the wall that is hit. */
    public static Optional<Driver> of(Assembly assembly, Place place, Findings findings) {
        Setup setup = assembly.setup();
        List<Member> candidates = candidates(assembly);
        List<Member> walls = walls(assembly);
        if (!setup.driver().isEmpty()) {
            List<Member> all =
                    Stream.concat(candidates.stream(), walls.stream()).toList();
            return Optional.of(new Driver(setup.driver().stream()
                    .distinct()
                    .map(name -> named(name, all, place))
                    .toList()));
        }
        List<Member> moving =
                candidates.stream().filter(member -> member.role != Role.LOAD).toList();
        if (!moving.isEmpty() && moving.stream().allMatch(moving.getFirst()::movesWith)) {
            return Optional.of(new Driver(moving));
        }
        if (!setup.velocities().isEmpty() && moving.isEmpty()) {
            List<Member> hit =
                    walls.stream().filter(wall -> isHitByAll(assembly, wall)).toList();
            return hit.size() == 1 ? Optional.of(new Driver(hit)) : Optional.empty();
        }
        if (assembly.source().test() instanceof Crash
                && !(candidates.isEmpty() && setup.loads().isEmpty())) {
            return Optional.empty();
        }
        if (candidates.size() > 1) {
            findings.warning(
                    place,
                    "Several things drive this test, so it has no stroke and force channels.",
                    "Set \"driver\" to one of: "
                            + String.join(
                                    ", ", candidates.stream().map(Member::name).toList()) + ".");
        } else if (candidates.isEmpty()
                && setup.loads().isEmpty()
                && setup.supports().values().stream()
                        .allMatch(support -> support.turn().isEmpty())
                && setup.rigidBodies().values().stream()
                        .allMatch(body -> body.launch().isEmpty())) {
            findings.warning(
                    place,
                    "Nothing moves or loads the parts.",
                    "Add a load, a velocity, a moved support or a tool with a motion.");
        }
        return candidates.size() == 1 ? Optional.of(new Driver(candidates)) : Optional.empty();
    }

    public List<String> names() {
        return members.stream().map(Member::name).toList();
    }

    boolean includes(Role role, String name) {
        return members.stream().anyMatch(member -> member.role == role && member.name.equals(name));
    }

    /** Whether the force on a tool is part of the {@code force} channel. */
    boolean includesTool(String name) {
        return Stream.of(Role.TOOL, Role.HAMMER, Role.WALL).anyMatch(role -> includes(role, name));
    }

    /** The planes that stand still, if anything is thrown. */
    private static List<Member> walls(Assembly assembly) {
        List<Member> found = new ArrayList<>();
        assembly.setup().tools().forEach((name, tool) -> {
            if (tool.form() instanceof Setup.Form.HalfSpace(Plane face)
                    && tool.motion().isEmpty()
                    && tool.body().isEmpty()
                    && !assembly.setup().velocities().isEmpty()) {
                found.add(free(Role.WALL, name, Vec3.ZERO.minus(face.normal())));
            }
        });
        return found;
    }

    private static boolean isHitByAll(Assembly assembly, Member wall) {
        Set<String> thrown = new HashSet<>();
        for (Setup.InitialVelocity given : assembly.setup().velocities().values()) {
            Vec3 velocity = given.launch().velocity();
            if (velocity.dot(wall.direction) <= Symmetry.SQUARE * velocity.length()) {
                return false;
            }
            assembly.thrownBy(given).forEach(set -> thrown.add(set.part()));
        }
        return thrown.containsAll(assembly.parts().keySet());
    }

    /** The way that a tool with a body is thrown, or else the one way that it is guided, or faces. */
    private static Optional<Vec3> heading(Setup.Tool tool, Rigid body) {
        return body.launch()
                .map(Setup.Launch::velocity)
                .filter(velocity -> velocity.length() > 0)
                .map(Vec3::unit)
                .or(() -> tool.form() instanceof Setup.Form.HalfSpace(Plane face)
                        ? Optional.of(face.normal())
                        : body.slides().filter(slides -> slides.size() == 1).map(List::getFirst));
    }

    private static Member free(Role role, String name, Vec3 direction) {
        return new Member(role, name, Optional.empty(), direction, Curve.constant(0));
    }

    private static Member named(String name, List<Member> candidates, Place place) {
        List<Member> found =
                candidates.stream().filter(member -> member.name.equals(name)).toList();
        if (found.isEmpty()) {
            throw new InputException(
                    place,
                    "\"" + name + "\" has no stroke.",
                    "Name a tool or support that moves, a force, or a plane that the parts are thrown at.");
        }
        if (found.size() > 1) {
            throw new InputException(
                    place, "More than one tool, support or load is called \"" + name + "\".", "Rename one.");
        }
        return found.getFirst();
    }

    private static List<Member> candidates(Assembly assembly) {
        Setup setup = assembly.setup();
        Timeline timeline = assembly.timeline();
        List<Member> found = new ArrayList<>();
        setup.tools()
                .forEach((name, tool) -> tool.motion()
                        .map(motion -> new Member(
                                Role.TOOL,
                                name,
                                Optional.empty(),
                                motion.direction(),
                                timeline.travel(motion, List.of())))
                        .ifPresent(found::add));
        setup.tools()
                .forEach((name, tool) -> tool.body()
                        .filter(_ -> setup.supports().values().stream()
                                .noneMatch(support -> support.motion().isPresent()
                                        && support.set().equals(name)
                                        && assembly.pieces(name).isEmpty()))
                        .flatMap(body -> heading(tool, body))
                        .ifPresent(direction -> found.add(free(Role.HAMMER, name, direction))));
        setup.supports()
                .forEach((name, support) -> support.motion()
                        .map(motion -> new Member(
                                Role.SUPPORT,
                                name,
                                Optional.of(support.set()),
                                motion.direction(),
                                timeline.travel(motion, support.steps())))
                        .ifPresent(found::add));
        setup.loads().forEach((name, load) -> {
            if (load.action() instanceof Setup.Action.Force(String set, Vec3 whole, boolean _) && whole.length() > 0) {
                Vec3 force = assembly.symmetry().modelledForce(whole);
                Curve factor = timeline.factor(load);
                double[] sizes = DoubleStream.of(factor.values())
                        .map(value -> value * force.length())
                        .toArray();
                found.add(
                        new Member(Role.LOAD, name, Optional.of(set), force.unit(), new Curve(factor.times(), sizes)));
            }
        });
        return found;
    }
}
