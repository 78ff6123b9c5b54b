package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.crumple.cases.file.CaseFile;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.Support;

/** Refuses supports and rigid bodies that send one node to two places at once. */
public final class Contradictions {
    /** Travels that differ by less than this share of the larger agree. */
    private static final double AGREEMENT = 1e-5;

    private Contradictions() {}

    public static void check(Model model, CaseFile file, Findings findings) {
        checkCarried(model, file, findings);
        for (int body = 0; body < model.bodies().size(); body++) {
            Map<Integer, List<Support>> byNode = new TreeMap<>();
            for (Support support : model.supports()) {
                if (support.body() == body) {
                    for (int node : support.nodes()) {
                        byNode.computeIfAbsent(node, _ -> new ArrayList<>()).add(support);
                    }
                }
            }
            Map<List<Support>, Integer> combinations = new LinkedHashMap<>();
            byNode.forEach((node, supports) -> combinations.putIfAbsent(supports, node));
            for (Map.Entry<List<Support>, Integer> shared : combinations.entrySet()) {
                Vec3 where = model.bodies().get(body).mesh().node(shared.getValue());
                if (refuses(
                        shared.getKey(),
                        model.endTime(),
                        "at the node at " + Display.format(where, Dimension.LENGTH),
                        file,
                        findings)) {
                    return;
                }
            }
        }
    }

    private static void checkCarried(Model model, CaseFile file, Findings findings) {
        List<RigidBody> bodies = model.dynamics().rigidBodies();
        for (int index = 0; index < bodies.size(); index++) {
            RigidBody rigid = bodies.get(index);
            Place place =
                    file.place((rigid.tool().isPresent() ? "test.tools.%s.body.carries" : "test.masses.%s.carries")
                            .formatted(rigid.name()));
            model.supports().stream()
                    .filter(support -> Groups.carries(rigid, new NodeGroup(support.body(), support.nodes())))
                    .forEach(
                            support -> findings.error(
                                    place,
                                    "The support \"" + support.name() + "\" holds some of these nodes.",
                                    "Use sets with no node in common. To guide the body, use \"slides\" and \"turns\", or a support that names it."));
            bodies.subList(0, index).stream()
                    .filter(other -> other.carried().stream().anyMatch(group -> Groups.carries(rigid, group)))
                    .forEach(other -> findings.error(
                            place,
                            "\"" + other.name() + "\" carries some of these nodes too.",
                            "Use sets with no node in common, or make the two one body."));
        }
    }

    /** Between two corners of their curves all travels are linear, so it is enough to compare each interval's. */
    static boolean refuses(List<Support> supports, double end, String where, CaseFile file, Findings findings) {
        double[] corners = supports.stream()
                .flatMapToDouble(support -> DoubleStream.concat(
                        DoubleStream.of(support.from(), support.until()),
                        DoubleStream.of(support.motion().travel().times())))
                .map(time -> Math.min(time, end))
                .distinct()
                .sorted()
                .toArray();
        for (int k = 1; k < corners.length; k++) {
            Span span = new Span();
            List<Support> earlier = new ArrayList<>();
            double largest = 0;
            for (Support support : supports) {
                if (support.from() > corners[k - 1] || support.until() < corners[k]) {
                    continue;
                }
                Vec3 direction = support.motion().direction();
                double travel =
                        support.motion().between(corners[k - 1], corners[k]).dot(direction);
                largest = Math.max(largest, Math.abs(travel));
                if (span.demand(direction, travel) > AGREEMENT * largest) {
                    findings.error(
                            file.place("test.supports." + support.name()),
                            "\"%s\" contradicts %s %s, from time %s."
                                    .formatted(
                                            support.name(),
                                            namesAlong(direction, earlier),
                                            where,
                                            Display.format(corners[k - 1], Dimension.TIME)),
                            "Give them sets with no node in common, other directions or other steps.");
                    return true;
                }
                earlier.add(support);
            }
        }
        return false;
    }

    private static String namesAlong(Vec3 direction, List<Support> supports) {
        return supports.stream()
                .filter(support -> support.motion().direction().dot(direction) != 0)
                .map(support -> "\"" + support.name() + "\"")
                .distinct()
                .collect(Collectors.joining(" and "));
    }
}
