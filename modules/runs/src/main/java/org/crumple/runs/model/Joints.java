package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Fittings;
import org.crumple.cases.model.Fittings.Joint.Welds;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.engine.joints.JointCheck;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Model;

/** Turns a case's joints into the engine's, and checks that each joins something. */
public final class Joints {
    /** A weld this share of its diameter from a place is there. */
    private static final double NEAR = 0.01;

    private Joints() {}

    /** Refuses each of the case's joints that joins nothing, once. A fault's first sentence is followed by its remedy. */
    public static void check(Assembly assembly, Model model, CaseFile file, Findings findings) {
        JointCheck check = new JointCheck(model);
        assembly.setup().fittings().joints().forEach((name, given) -> {
            Place place = file.place("test.joints." + name);
            if (given instanceof Welds welds) {
                checkImages(assembly, welds, place, findings);
            }
            translated(assembly, name, given).stream()
                    .flatMap(joint -> check.fault(joint).stream())
                    .findFirst()
                    .map(fault -> fault.split("(?<=\\.) ", 2))
                    .ifPresent(said -> findings.error(place, said[0], said.length > 1 ? said[1] : ""));
        });
    }

    static List<Joint> of(Assembly assembly, CaseFile file, Findings findings) {
        List<Joint> joints = new ArrayList<>();
        assembly.setup()
                .fittings()
                .joints()
                .forEach((name, joint) -> findings.attempt(
                                file.place("test.joints." + name), () -> translated(assembly, name, joint))
                        .ifPresent(joints::addAll));
        findings.throwIfErrors();
        return joints;
    }

    private static List<Joint> translated(Assembly assembly, String name, Fittings.Joint joint) {
        return switch (joint) {
            case Fittings.Joint.Tie(String follower, String leader) ->
                List.of(new Joint.Tie(
                        name, Groups.of(assembly, assembly.set(follower)), Groups.of(assembly, assembly.set(leader))));
            case Fittings.Joint.Equation equation -> List.of(Equations.of(assembly, name, equation));
            case Fittings.Joint.Coupling _ -> List.of();
            case Welds welds ->
                IntStream.range(0, welds.points().size())
                        .filter(index ->
                                isModelled(assembly, welds, welds.points().get(index)))
                        .mapToObj(index -> weld(
                                assembly,
                                welds.points().size() > 1 ? name + " " + (index + 1) : name,
                                welds,
                                welds.points().get(index)))
                        .toList();
        };
    }

    /** A weld in a plane of symmetry has half its area and strength. */
    private static Joint weld(Assembly assembly, String name, Welds welds, Vec3 point) {
        long halvings = assembly.symmetry().planes().stream()
                .filter(plane -> Math.abs(plane.height(point)) <= NEAR * welds.diameter())
                .count();
        double share = 1.0 / (1 << halvings);
        return new Joint.SpotWeld(
                name,
                assembly.indexOf(welds.first()),
                assembly.indexOf(welds.second()),
                point,
                Math.sqrt(share) * welds.diameter(),
                share * welds.normalStrength(),
                share * welds.shearStrength());
    }

    private static boolean isModelled(Assembly assembly, Welds welds, Vec3 point) {
        return assembly.symmetry().planes().stream().allMatch(plane -> plane.height(point) >= -NEAR * welds.diameter());
    }

    /** A weld behind a plane of symmetry is left out, so its image must stand for it. */
    private static void checkImages(Assembly assembly, Welds welds, Place place, Findings findings) {
        List<Vec3> all = assembly.setup().fittings().joints().values().stream()
                .flatMap(joint -> joint instanceof Welds other ? other.points().stream() : Stream.empty())
                .toList();
        for (Vec3 point : welds.points()) {
            Vec3 image = assembly.symmetry().modelledImage(point);
            if (!isModelled(assembly, welds, point)
                    && all.stream().noneMatch(other -> other.minus(image).length() <= welds.diameter() / 2)) {
                findings.error(
                        place,
                        "The weld at " + Display.format(point, Dimension.LENGTH)
                                + " is behind a plane of symmetry, and none mirrors it.",
                        "Add one at " + Display.format(image, Dimension.LENGTH) + ", or remove the plane.");
                return;
            }
        }
    }
}
