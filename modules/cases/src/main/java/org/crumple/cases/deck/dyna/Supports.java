package org.crumple.cases.deck.dyna;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.deck.Amplitude;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Region;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.formats.dyna.Card;
import org.crumple.meshing.formats.dyna.DynaModel;
import org.crumple.meshing.formats.dyna.Keyword;
import org.crumple.meshing.raw.IntList;

/** What is held, and what is moved. */
final class Supports {
    private static final List<Condition.Measure> MEASURES =
            List.of(Condition.Measure.VELOCITY, Condition.Measure.ACCELERATION, Condition.Measure.DISPLACEMENT);

    private final Reading reading;
    private final Regions regions;
    private final Directions directions;
    private final Timeline timeline;
    private final Set<String> printed = new HashSet<>();

    /** Single nodes, by the freedom that is held, so that thousands of cards make six supports. */
    private final Map<Integer, IntList> heldNodes = new TreeMap<>();

    Supports(Reading reading, Regions regions, Directions directions, Timeline timeline) {
        this.reading = reading;
        this.regions = regions;
        this.directions = directions;
        this.timeline = timeline;
    }

    void read(Curves curves, Bodies bodies) {
        DynaModel model = reading.model();
        for (int node = 0; node < model.mesh().nodeCount(); node++) {
            if (model.constraint(node, false) + model.constraint(node, true) > 0) {
                holdNode(
                        node,
                        freedoms(
                                Directions.held(model.constraint(node, false)),
                                Directions.held(model.constraint(node, true))));
            }
        }
        reading.eachCard(card -> holdNode(model.node(card, 0), flagged(card)), "BOUNDARY_SPC", "BOUNDARY_SPC_NODE");
        heldNodes.forEach(
                (freedom, nodes) -> timeline.hold(nodesPlace(), Region.ofNodes("", nodes.toArray()), freedom));
        reading.eachCard(card -> hold(card, print(card, regions.nodeSet(card, 0)), flagged(card)), "BOUNDARY_SPC_SET");
        for (Bodies.Body body : bodies.all()) {
            body.constraints().forEach(card -> hold(card, Region.ofBody(body.name()), ofBody(card)));
        }
        reading.eachCard(
                card -> move(card, curves),
                "BOUNDARY_PRESCRIBED_MOTION_NODE",
                "BOUNDARY_PRESCRIBED_MOTION_SET",
                "BOUNDARY_PRESCRIBED_MOTION_RIGID");
    }

    private Place nodesPlace() {
        List<Keyword> keywords = reading.model().keywords();
        return Stream.of("BOUNDARY_SPC_NODE", "NODE")
                .flatMap(name -> keywords.stream().filter(keyword -> keyword.isA(name)))
                .findFirst()
                .orElseThrow()
                .place();
    }

    private void holdNode(int node, int[] freedoms) {
        for (int freedom : freedoms) {
            heldNodes.computeIfAbsent(freedom, _ -> new IntList()).add(node);
        }
    }

    private void hold(Card card, Region region, int[] freedoms) {
        Arrays.stream(freedoms).forEach(freedom -> timeline.hold(card.place(), region, freedom));
    }

    private Region print(Card card, Region region) {
        if (printed.add(region.name())) {
            reading.add(
                    new Item.Print(card.place(), region, true, card.keyword().has("MOTION")));
        }
        return region;
    }

    private static int[] freedoms(int[] along, int[] about) {
        return IntStream.concat(Arrays.stream(along), Arrays.stream(about).map(axis -> axis + 3))
                .toArray();
    }

    private int[] flagged(Card card) {
        return inGlobalAxes(card, 1, freedom -> card.integer(2 + freedom) != 0);
    }

    /** CMO is 1 for two codes in the global axes, and -1 for a coordinate system and six digits. */
    private int[] ofBody(Card card) {
        return switch (card.integer(0)) {
            case 0 -> new int[0];
            case 1 -> freedoms(Directions.held(card, 1), Directions.held(card, 2));
            case -1 -> inGlobalAxes(card, 1, freedom -> card.integer(2) / Math.powExact(10, 5 - freedom) % 10 != 0);
            default -> {
                reading.unsupported(card, "CMO " + card.integer(0), "Constrain the centre of mass, with 1 or -1.");
                yield new int[0];
            }
        };
    }

    /** The global freedoms that span the local ones. */
    private int[] inGlobalAxes(Card card, int systemField, IntPredicate held) {
        List<Vec3> axes = directions.axes(card, systemField);
        int[] local = IntStream.range(0, 6).filter(held).toArray();
        int[] global = IntStream.range(0, 6)
                .filter(freedom -> Arrays.stream(local)
                                .filter(own -> own / 3 == freedom / 3)
                                .mapToDouble(own -> Math.pow(axes.get(own % 3).component(freedom % 3), 2))
                                .sum()
                        > 1 - 1e-9)
                .toArray();
        if (global.length != local.length) {
            reading.unsupported(card, "A constraint that is oblique to the global axes", "Turn the model.");
        }
        return global;
    }

    /** DOF is 1 to 3 along the axes and 5 to 7 about them; 4 and 8 use a vector, and if negative hold the rest. */
    private void move(Card card, Curves curves) {
        int code = card.integer(1);
        int kind = card.integer(2);
        boolean byVector = Math.abs(code) == 4 || Math.abs(code) == 8;
        if (kind < 0 || kind > 2 || (!byVector && (code < 1 || code > 7))) {
            reading.unsupported(
                    card, "DOF " + code + " with VAD " + kind, "Move along or about an axis, against time.");
            return;
        }
        if (card.integer(5) < 0) {
            reading.unsupported(card, "A negative VID", "Move along a global axis or a vector, and not in local axes.");
            return;
        }
        Vec3 direction = byVector ? directions.vector(card, 5) : Directions.GLOBAL.get((code - 1) % 4);
        int axis = Directions.axisOf(direction);
        if (axis < 0 && code > 0) {
            reading.unsupported(
                    card, "An oblique motion that is free across its vector", "Hold it with a negative DOF.");
        }
        double birth = Math.max(0, card.real(7));
        Amplitude amplitude = curves.motion(card, 3, birth);
        double[] times = amplitude.curve().times();
        double death = card.real(6, timeline.end());
        if (times[times.length - 1] < death && timeline.isBeforeEnd(times[times.length - 1])) {
            death = times[times.length - 1];
            reading.warn(card, "A curve that ends before the run", "The motion ends with it, and lets go.");
        }
        if (kind == 1) {
            reading.approximated(card, "An acceleration", "It starts from rest, whatever the initial velocity.");
        }
        Region region = print(card, regions.target(card, 0));
        for (int along : code < 0 ? new int[] {0, 1, 2} : new int[] {Math.max(0, axis)}) {
            int freedom = along + (Math.abs(code) > 4 ? 3 : 0);
            double value = card.real(4, 1) * direction.component(along);
            timeline.move(
                    new Condition.Motion(card.place(), region, freedom, MEASURES.get(kind), value, amplitude),
                    birth,
                    death);
        }
    }
}
