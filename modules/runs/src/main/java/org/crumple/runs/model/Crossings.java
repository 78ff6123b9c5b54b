package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.engine.collision.Clearance;
import org.crumple.engine.collision.OverlapException;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.Tool;
import org.crumple.runs.model.Skin.Facet;

/** Refuses parts that overlap in a model for the explicit scheme, which needs no film between those that touch. */
public final class Crossings {
    /** How far a node may lie behind a plane, as a share of its part's size. */
    private static final double SLACK = 1e-6;

    /** Two shells are one inside the other if their middles are closer than this share of their joint thickness. */
    private static final double BURIED = 0.125;

    private Crossings() {}

    public static void refuse(Model model) throws OverlapException {
        List<Body> solids =
                model.bodies().stream().filter(body -> !body.mesh().hasShells()).toList();
        if (!solids.isEmpty()) {
            Model alone = new Model(
                    solids, model.tools(), List.of(), List.of(), model.friction(), model.stages(), model.controls());
            Clearance.separate(alone, Clearance.film(alone));
        }
        BiPredicate<String, String> meets = model.friction().scope()::meet;
        List<Skin> skins = new ArrayList<>(model.bodies().stream().map(Skin::of).toList());
        for (Skin skin : skins) {
            refuseBehindPlanes(
                    skin,
                    model.tools().stream()
                            .filter(tool -> meets.test(skin.name(), tool.name()))
                            .toList());
        }
        for (Tool tool : model.tools()) {
            if (tool instanceof Tool.Meshed meshed) {
                skins.add(new Skin(tool.name(), meshed.vertices(), meshed.triangles(), 0));
            }
        }
        for (int first = 0; first < skins.size(); first++) {
            for (int second = first + 1; second < skins.size(); second++) {
                Skin one = skins.get(first);
                Skin other = skins.get(second);
                if ((one.isShell() || other.isShell())
                        && meets.test(one.name(), other.name())
                        && !carries(model, other.name(), first)
                        && meet(one.bounds(), other.bounds())) {
                    boolean sheets = one.isShell() && other.isShell() && !areTied(model, first, second);
                    refuseOverlap(one, other, sheets ? BURIED * (one.thickness() + other.thickness()) : 0);
                }
            }
        }
    }

    /** A tool that shares nodes with a shell cannot stand clear of it. */
    private static boolean carries(Model model, String tool, int body) {
        return model.dynamics().rigidBodies().stream()
                .anyMatch(rigid ->
                        rigid.name().equals(tool) && rigid.carried().stream().anyMatch(group -> group.body() == body));
    }

    private static boolean areTied(Model model, int first, int second) {
        return model.joints().stream()
                .anyMatch(joint -> joint instanceof Joint.Tie(String _, NodeGroup follower, NodeGroup leader)
                        && Math.min(follower.body(), leader.body()) == first
                        && Math.max(follower.body(), leader.body()) == second);
    }

    private static void refuseBehindPlanes(Skin skin, List<Tool> tools) throws OverlapException {
        double slack = SLACK * skin.bounds().size().length();
        for (Tool tool : tools) {
            for (int node = 0; tool instanceof Tool.Plane plane && node < skin.points().length / 3; node++) {
                Vec3 point = Vec3.at(skin.points(), node);
                if (plane.point().minus(point).dot(plane.normal()) > slack) {
                    throw new OverlapException(skin.name(), tool.name(), point);
                }
            }
        }
    }

    private static void refuseOverlap(Skin first, Skin second, double buried) throws OverlapException {
        Optional<Vec3> where = crossing(first, second, buried)
                .or(() -> enclosed(first, second))
                .or(() -> enclosed(second, first));
        if (where.isPresent()) {
            throw new OverlapException(first.name(), second.name(), where.get());
        }
    }

    /** Where surfaces do not cross, one point of the inner tells for all. */
    private static Optional<Vec3> enclosed(Skin inner, Skin outer) {
        return inner.facets()
                .findFirst()
                .map(Facet::middle)
                .filter(point -> !outer.isShell()
                        && outer.facets().noneMatch(facet -> facet.isNear(point, inner.thickness()))
                        && outer.encloses(point));
    }

    /** Sweeps along the longest side of the box that the two share, so that only facets abreast of each other meet. */
    private static Optional<Vec3> crossing(Skin first, Skin second, double buried) {
        Bounds firstBox = first.bounds();
        Bounds secondBox = second.bounds();
        int axis = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(each -> shared(firstBox, secondBox, each)))
                .orElseThrow();
        List<Facet> facets = Stream.concat(
                        first.facets().filter(facet -> meet(facet.bounds(), secondBox)),
                        second.facets().filter(facet -> meet(facet.bounds(), firstBox)))
                .sorted(Comparator.comparingDouble(facet -> facet.bounds().min().component(axis)))
                .toList();
        for (int index = 0; index < facets.size(); index++) {
            Facet one = facets.get(index);
            for (Facet other : facets.subList(index + 1, facets.size())) {
                if (shared(one.bounds(), other.bounds(), axis) < 0) {
                    break;
                }
                Optional<Vec3> where = clash(one, other, buried);
                if (where.isPresent()) {
                    return where;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Vec3> clash(Facet one, Facet other, double buried) {
        if (one.skin().name().equals(other.skin().name()) || !meet(one.bounds(), other.bounds())) {
            return Optional.empty();
        }
        return one.piercedBy(other)
                .or(() -> other.piercedBy(one))
                .or(() -> Optional.of(other.middle()).filter(point -> one.isNear(point, buried)));
    }

    private static boolean meet(Bounds first, Bounds second) {
        return shared(first, second, 0) >= 0 && shared(first, second, 1) >= 0 && shared(first, second, 2) >= 0;
    }

    private static double shared(Bounds first, Bounds second, int axis) {
        return Math.min(first.max().component(axis), second.max().component(axis))
                - Math.max(first.min().component(axis), second.min().component(axis));
    }
}
