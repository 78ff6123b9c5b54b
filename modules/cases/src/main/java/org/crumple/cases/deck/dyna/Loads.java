package org.crumple.cases.deck.dyna;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.cases.deck.Amplitude;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.Region;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.formats.dyna.Card;
import org.crumple.meshing.formats.dyna.Cards;
import org.jspecify.annotations.Nullable;

/** Body loads, forces and pressures. */
final class Loads {
    private final Reading reading;
    private final Regions regions;
    private final Directions directions;
    private final Timeline timeline;
    private final Curves curves;

    /** Single faces that are pressed alike become one load, at the first of their cards. */
    private final Map<List<Double>, Pressed> pressed = new LinkedHashMap<>();

    private record Pressed(Card card, int curveField, List<int[]> faces) {}

    Loads(Reading reading, Regions regions, Directions directions, Timeline timeline, Curves curves) {
        this.reading = reading;
        this.regions = regions;
        this.directions = directions;
        this.timeline = timeline;
        this.curves = curves;
    }

    /** Takes the masses of the free walls, on which body loads do not act. */
    void read(Map<String, Double> walls) {
        List<Region> loaded = new ArrayList<>();
        reading.eachCard(card -> loaded.add(regions.partSet(card, 0)), "LOAD_BODY_PARTS");
        reading.eachEntry(
                (card, cards) -> accelerate(card, cards, loaded.isEmpty() ? null : loaded.getLast(), walls),
                "LOAD_BODY_X",
                "LOAD_BODY_Y",
                "LOAD_BODY_Z",
                "LOAD_BODY_VECTOR");
        reading.eachCard(this::push, "LOAD_NODE", "LOAD_NODE_POINT", "LOAD_NODE_SET", "LOAD_RIGID_BODY");
        reading.eachCard(card -> press(card, 1, regions.segmentSet(card, 0)), "LOAD_SEGMENT_SET");
        reading.eachCard(card -> press(card, 1, regions.shellSet(card, 0)), "LOAD_SHELL_SET");
        reading.eachCard(card -> gather(card, 1, regions.shell(card, 0)), "LOAD_SHELL", "LOAD_SHELL_ELEMENT");
        reading.eachCard(card -> gather(card, 0, segment(card)), "LOAD_SEGMENT");
        pressed.values().forEach(load -> press(load.card, load.curveField, Region.ofFaces("", load.faces)));
    }

    /** The deck gives the acceleration of the base, so things fall the other way. */
    private void accelerate(Card card, Cards cards, @Nullable Region region, Map<String, Double> walls) {
        reading.requireZero(card, 2, "LCIDDR");
        Vec3 local = card.keyword().has("VECTOR")
                ? Reading.direction(card, Reading.vector(cards.next(), 0), "the vector")
                : Directions.GLOBAL.get(card.keyword().name().charAt("LOAD_BODY_".length()) - 'X');
        Vec3 fall = Directions.global(local, directions.axes(card, 6)).times(-card.real(1, 1));
        Amplitude amplitude = curves.load(card, 0, 0);
        timeline.addLoad(new Condition.Gravity(card.place(), region, fall, amplitude));
        if (region == null) {
            walls.forEach((wall, mass) -> addForce(card, Region.ofBody(wall), 0, fall.times(-mass), amplitude));
        }
    }

    /** DOF is 1 to 3 for a force, and 5 to 7 for a moment. */
    private void push(Card card) {
        int code = card.integer(1);
        if (code < 1 || code > 7 || code == 4) {
            reading.unsupported(card, "DOF " + code, "Give a force or moment of fixed direction.");
            return;
        }
        Vec3 load = directions.axes(card, 4).get((code - 1) % 4).times(card.real(3, 1));
        addForce(card, regions.target(card, 0), code > 4 ? 3 : 0, load, curves.load(card, 2, 0));
    }

    private void addForce(Card card, Region region, int firstFreedom, Vec3 load, Amplitude amplitude) {
        for (int axis = 0; axis < 3; axis++) {
            if (load.component(axis) != 0) {
                timeline.addLoad(new Condition.Force(
                        card.place(), region, firstFreedom + axis, load.component(axis), amplitude));
            }
        }
    }

    private int[] segment(Card card) {
        reading.requireZero(card, 7, "N5");
        return IntStream.range(3, card.integer(6) == 0 ? 6 : 7)
                .map(field -> reading.model().node(card, field))
                .distinct()
                .toArray();
    }

    private void gather(Card card, int curveField, int[] face) {
        List<Double> key = List.of(card.real(curveField), card.real(curveField + 1, 1), card.real(curveField + 2));
        pressed.computeIfAbsent(key, _ -> new Pressed(card, curveField, new ArrayList<>()))
                .faces
                .add(face);
    }

    /** The scale and the time of arrival follow the curve. */
    private void press(Card card, int curveField, Region region) {
        timeline.addLoad(new Condition.Pressure(
                card.place(),
                region,
                card.real(curveField + 1, 1),
                curves.load(card, curveField, card.real(curveField + 2))));
    }
}
