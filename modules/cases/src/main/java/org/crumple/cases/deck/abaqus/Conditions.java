package org.crumple.cases.deck.abaqus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.crumple.cases.deck.Amplitude;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.Region;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.formats.abaqus.Card;
import org.crumple.meshing.formats.abaqus.Elements;
import org.crumple.meshing.formats.abaqus.Frame;
import org.crumple.meshing.formats.abaqus.Row;
import org.crumple.meshing.formats.abaqus.Surface;
import org.jspecify.annotations.Nullable;

/** Reads the supports and loads of each step in turn. */
final class Conditions {
    /** The freedoms, from 1, that each named kind of support holds. */
    private static final Map<String, String> NAMED = Map.of(
            "ENCASTRE",
            "123456",
            "PINNED",
            "123",
            "XSYMM",
            "156",
            "YSYMM",
            "246",
            "ZSYMM",
            "345",
            "XASYMM",
            "234",
            "YASYMM",
            "135",
            "ZASYMM",
            "126");

    private final Reading reading;
    private final Elements elements;
    private final Regions regions;
    private final Amplitudes amplitudes;
    private final List<Condition> conditions = new ArrayList<>();

    /** By keyword, since OP=NEW on *DLOAD leaves the pressures of *DSLOAD, and the other way round. */
    private final Map<String, List<Region>> pressed = new HashMap<>();

    private final List<Weight> weights = new ArrayList<>();

    private record Weight(Condition.Gravity gravity, BitSet members) {}

    Conditions(Reading reading, Regions regions) {
        this.reading = reading;
        elements = reading.model.elements();
        this.regions = regions;
        amplitudes = new Amplitudes(reading);
    }

    List<Condition> read(int step) {
        conditions.clear();
        weights.clear();
        List<Block> blocks = new ArrayList<>(reading.inStep(step));
        Map<String, Place> renewed = new LinkedHashMap<>();
        for (Block block : blocks) {
            if (block.card().word("OP", "").equals("NEW")) {
                renewed.putIfAbsent(block.card().keyword(), block.place());
            }
        }
        if (step == 0) {
            blocks.addAll(
                    0,
                    reading.inStep(-1).stream()
                            .filter(block -> !renewed.containsKey(block.card().keyword()))
                            .toList());
        } else {
            renewed.forEach(this::release);
        }
        blocks.forEach(block -> reading.grader.attempt(() -> read(block)));
        weights.forEach(weight -> conditions.add(condition(weight)));
        return List.copyOf(conditions);
    }

    private void release(String keyword, Place place) {
        switch (keyword) {
            case "BOUNDARY" -> conditions.add(new Condition.Release(place, Condition.Motion.class));
            case "CLOAD" -> conditions.add(new Condition.Release(place, Condition.Force.class));
            case "DLOAD" -> conditions.add(new Condition.Release(place, Condition.Gravity.class));
            default -> {}
        }
        pressed.getOrDefault(keyword, List.of())
                .forEach(region -> conditions.add(new Condition.Pressure(place, region, 0, null)));
        pressed.remove(keyword);
    }

    private void read(Block block) {
        String keyword = block.card().keyword();
        if (keyword.matches("BOUNDARY|CLOAD|DS?LOAD")) {
            Unsupported.choice(block.card(), "OP", "MOD", "NEW");
            Amplitude amplitude = amplitudes.of(block.card());
            switch (keyword) {
                case "BOUNDARY" -> readSupports(block, amplitude);
                case "CLOAD" -> readForces(block, amplitude);
                default -> readDistributed(block, amplitude);
            }
        }
    }

    private void readSupports(Block block, @Nullable Amplitude amplitude) {
        Card card = block.card();
        String type = Unsupported.choice(card, "TYPE", "DISPLACEMENT", "VELOCITY", "ACCELERATION");
        Condition.Measure measure = card.has("FIXED") ? Condition.Measure.FROZEN : Condition.Measure.valueOf(type);
        NodeValues values = new NodeValues(
                regions,
                false,
                (place, region, freedom, value) -> conditions.add(
                        new Condition.Motion(place, region, freedom, measure, value, value == 0 ? null : amplitude)));
        boolean moves = false;
        for (Row row : card.rows()) {
            String named = NAMED.get(row.word(1));
            if (named != null) {
                named.chars().forEach(digit -> values.put(block.scope(), row, digit - '1', 0));
                continue;
            }
            int first = NodeValues.freedom(card, row, 1);
            int last = row.integer(2, 0) == 0 ? first : NodeValues.freedom(card, row, 2);
            if (last < first) {
                throw row.unexpected(2, "the last freedom");
            }
            double value = amplitudes.magnitude(card, row, 3);
            moves |= value != 0;
            for (int freedom = first; freedom <= last; freedom++) {
                values.put(block.scope(), row, freedom, value);
            }
        }
        values.flush();
        if (moves && amplitude == null && measure == Condition.Measure.DISPLACEMENT && jumps(block.step())) {
            reading.grader.warn(
                    card, " with a sudden displacement", "It rises evenly over the step. Give it an AMPLITUDE.");
        }
    }

    /** Whether the deck's own solver would not ramp a displacement in a step with inertia. */
    private boolean jumps(int step) {
        List<Card> cards =
                reading.inStep(Math.max(step, 0)).stream().map(Block::card).toList();
        return !cards.getFirst().word("AMPLITUDE", "").equals("RAMP")
                && cards.stream()
                        .anyMatch(card ->
                                card.keyword().equals("DYNAMIC") && (Reading.isExplicit(card) || reading.isCalculix()));
    }

    private void readForces(Block block, @Nullable Amplitude amplitude) {
        NodeValues values = new NodeValues(
                regions,
                true,
                (place, region, freedom, value) ->
                        conditions.add(new Condition.Force(place, region, freedom, value, amplitude)));
        for (Row row : block.card().rows()) {
            int freedom = NodeValues.freedom(block.card(), row, 1);
            if (freedom > 2
                    && !Arrays.stream(block.scope().nodes(row.text(0), row.place()))
                            .allMatch(regions::turns)) {
                throw row.refusal(
                        "The moment acts on a node that cannot turn.", "Put it on a shell or a reference node.");
            }
            values.put(block.scope(), row, freedom, amplitudes.magnitude(block.card(), row, 2));
        }
        values.flush();
    }

    /** Pressures on single elements are gathered by their value. */
    private void readDistributed(Block block, @Nullable Amplitude amplitude) {
        Card card = block.card();
        Map<Double, Set<Surface.Face>> single = new LinkedHashMap<>();
        for (Row row : card.rows()) {
            String label = row.word(1);
            if (!label.matches("P[1-6]?|GRAV")) {
                throw new Unsupported(
                        card, row.place(), " of type " + Card.quoted(row.text(1)), "It can be P, P1 to P6 or GRAV.");
            }
            double value = amplitudes.magnitude(card, row, 2);
            if (label.equals("GRAV")) {
                Vec3 acceleration =
                        value == 0 ? Vec3.ZERO : Frame.unit(row.vector(3), row).times(value);
                weigh(block, row, new Condition.Gravity(row.place(), null, acceleration, amplitude));
            } else if (label.equals("P")
                    && (card.keyword().equals("DSLOAD") || block.scope().hasSurface(row.text(0)))) {
                press(card, row.place(), regions.surface(block.scope(), row.text(0), row.place()), value, amplitude);
            } else if (!row.isNumber(0)
                    || !single.computeIfAbsent(value, _ -> new LinkedHashSet<>())
                            .addAll(faces(block, row))) {
                press(
                        card,
                        row.place(),
                        Region.ofFaces(row.text(0) + " " + label, regions.corners(faces(block, row))),
                        value,
                        amplitude);
            }
        }
        single.forEach((value, faces) ->
                press(card, card.place(), Region.ofFaces("", regions.corners(List.copyOf(faces))), value, amplitude));
    }

    private void press(Card card, Place place, Region region, double value, @Nullable Amplitude amplitude) {
        if (region.faces().isEmpty()) {
            throw new Unsupported(
                    card, place, " on a surface without faces", "Press on the faces of solids or shells.");
        }
        conditions.add(new Condition.Pressure(place, region, value, amplitude));
        pressed.computeIfAbsent(card.keyword(), _ -> new ArrayList<>()).add(region);
    }

    /** On a shell, P pushes along the normal, and so on the back. */
    private List<Surface.Face> faces(Block block, Row row) {
        String label = row.word(1);
        List<Surface.Face> faces = new ArrayList<>();
        for (int element : block.scope().elements(row.text(0), row.place())) {
            int side = label.equals("P") ? Surface.Face.BACK : label.charAt(1) - '0';
            int dimension = elements.type(element).dimension();
            if (side > elements.sideCount(element) || dimension != (side > 0 ? 3 : 2)) {
                throw new Unsupported(
                        block.card(),
                        row.place(),
                        " " + label + " on a " + elements.group(element).name(),
                        "Use P on a shell, and the number of a face on a solid.");
            }
            faces.add(new Surface.Face(element, side));
        }
        return faces;
    }

    /** Sets that fall alike and do not overlap are joined, since together they often make the whole model. */
    private void weigh(Block block, Row row, Condition.Gravity gravity) {
        BitSet members = new BitSet();
        if (row.has(0)) {
            Arrays.stream(block.scope().elements(row.text(0), row.place())).forEach(members::set);
        } else {
            members.set(0, elements.size());
        }
        for (Weight weight : weights) {
            if (weight.gravity().acceleration().equals(gravity.acceleration())
                    && Objects.equals(weight.gravity().amplitude(), gravity.amplitude())
                    && !weight.members().intersects(members)) {
                weight.members().or(members);
                return;
            }
        }
        weights.add(new Weight(gravity, members));
    }

    /** On the whole model if it has every element that has mass. */
    private Condition.Gravity condition(Weight weight) {
        Condition.Gravity whole = weight.gravity();
        if (IntStream.range(0, elements.size())
                .allMatch(element -> weight.members().get(element)
                        || !elements.group(element).name().matches("C3D.*|S.*|MASS"))) {
            return whole;
        }
        int[] nodes = weight.members().stream()
                .flatMap(element -> Arrays.stream(elements.nodes(element)))
                .toArray();
        return new Condition.Gravity(whole.place(), Region.ofNodes("", nodes), whole.acceleration(), whole.amplitude());
    }
}
