package org.crumple.cases.deck.dyna;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.crumple.cases.deck.Amplitude;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.Form;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Region;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.formats.dyna.Card;
import org.crumple.meshing.formats.dyna.Cards;
import org.crumple.meshing.formats.dyna.Keyword;
import org.crumple.meshing.raw.RawMesh;

/** Planar and geometric rigid walls, which become rigid bodies with a form. */
final class Walls {
    /** The greatest coefficient that a case takes, which stands for no sliding. */
    private static final double STICKING = 10;

    /** The depth of the block behind a finite flat wall, over its shorter side. */
    private static final double DEPTH = 0.1;

    private final Reading reading;
    private final Regions regions;
    private final Timeline timeline;
    private final Curves curves;
    private final Map<String, Double> masses = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();

    Walls(Reading reading, Regions regions, Timeline timeline, Curves curves) {
        this.reading = reading;
        this.regions = regions;
        this.timeline = timeline;
        this.curves = curves;
        reading.model().meshedParts().forEach(part -> names.add(reading.model().partName(part)));
    }

    /** That of each free wall, by its name. */
    Map<String, Double> masses() {
        return masses;
    }

    void read() {
        int count = 0;
        for (Keyword keyword : reading.take(Walls::isWall)) {
            reading.approximated(
                    keyword, "The wall acts by penalty springs, and on a shell's face and not its middle.");
            for (Cards cards = keyword.cards(); cards.hasNext(); ) {
                String heading = cards.heading();
                count++;
                String name = heading.matches("\\d*") ? "wall " + (heading.isEmpty() ? count : heading) : heading;
                while (!names.add(name)) {
                    name += " " + count;
                }
                read(name, cards);
            }
        }
    }

    private static boolean isWall(Keyword keyword) {
        return keyword.name()
                .matches(
                        "RIGIDWALL_(PLANAR(_FINITE|_MOVING|_FORCES|_DISPLAY)*|GEOMETRIC_(FLAT|PRISM|CYLINDER|SPHERE)(_MOTION|_DISPLAY)*)");
    }

    private void read(String name, Cards cards) {
        Card card = cards.next();
        Card plane = cards.next();
        Keyword keyword = card.keyword();
        boolean planar = keyword.has("PLANAR");
        timeline.requireLifelong(card, planar ? 4 : 3, planar ? 5 : 4);
        if (planar && card.real(3) != 0) {
            reading.warn(card, "OFFSET", "The wall stops its nodes however far from it they start.");
        }
        Vec3 tail = Reading.vector(plane, 0);
        Vec3 normal = keyword.has("SPHERE")
                ? Vec3.Z
                : Reading.direction(plane, Reading.vector(plane, 3).minus(tail), "the normal");
        Form form = planar && !keyword.has("FINITE") ? new Form.Plane(tail, normal) : form(cards, tail, normal);
        Region wall = Region.ofBody(name);
        reading.add(new Item.RigidBody(card.place(), name, new int[0], form, new int[0], -1, 0));
        Region tracked = regions.tracked(card);
        if (!stopsRigidParts() && regions.meetsRigidPart(tracked)) {
            reading.warn(
                    card,
                    "A rigid part among the nodes",
                    "The wall stops it. Without RWPNAL, LS-DYNA lets it through.");
        }
        reading.add(new Item.Contact(card.place(), tracked, wall, friction(plane)));
        reading.add(new Item.Print(card.place(), wall, true, keyword.has("MOVING") || keyword.has("MOTION")));
        if (keyword.has("MOVING")) {
            free(cards.next(), wall, normal, plane.real(6) == 0 && form instanceof Form.Plane);
        } else if (keyword.has("MOTION")) {
            drive(cards.next(), wall);
        }
        if (keyword.has("FORCES")) {
            Card forces = cards.next();
            if (forces.real(0) != 0) {
                reading.approximated(forces, "SOFT", "The springs stop the nodes, in however many cycles that takes.");
            }
        }
        cards.skip(keyword.has("DISPLAY") && !planar ? 1 : 0);
    }

    private boolean stopsRigidParts() {
        return !timeline.isExplicit()
                || reading.model().keywords().stream()
                        .anyMatch(keyword -> keyword.name().equals("CONTROL_CONTACT")
                                && keyword.cards().next().real(1) != 0);
    }

    /** A solid wall lies behind its tail, against the normal. */
    private Form form(Cards cards, Vec3 tail, Vec3 normal) {
        Card card = cards.next();
        if (card.keyword().has("SPHERE")) {
            return new Form.Sphere(tail, card.real(0));
        }
        if (card.keyword().has("CYLINDER")) {
            cards.skip(card.integer(2));
            double length = Math.max(0, card.real(1));
            return new Form.Cylinder(tail.minus(normal.times(length / 2)), normal, card.real(0), length);
        }
        boolean prism = card.keyword().has("PRISM");
        if (!prism && card.real(3) == 0 && card.real(4) == 0) {
            return new Form.Plane(tail, normal);
        }
        Vec3 across =
                Reading.direction(card, normal.cross(Reading.vector(card, 0).minus(tail)), "the edge vector");
        Vec3 along = across.cross(normal);
        double endless = 8 * reach(tail);
        double length = card.real(3, endless);
        double width = card.real(4, endless);
        double depth = prism ? card.real(5, endless) : DEPTH * Math.min(length, width);
        if (!prism) {
            reading.approximated(card, "A finite face", "It is that of a block, a tenth as deep as its shorter side.");
        }
        // An edge of no length runs both ways from the tail.
        Vec3 corner = tail.minus(along.times(card.real(3) == 0 ? endless / 2 : 0))
                .minus(across.times(card.real(4) == 0 ? endless / 2 : 0));
        return new Form.Box(
                corner.minus(normal.times(depth)), along.times(length), across.times(width), normal.times(depth));
    }

    /** How far the furthest node is from a point. */
    private double reach(Vec3 point) {
        RawMesh mesh = reading.model().mesh();
        return IntStream.range(0, mesh.nodeCount())
                .mapToDouble(
                        node -> Vec3.at(mesh.coordinates(), node).minus(point).length())
                .max()
                .orElse(1);
    }

    private double friction(Card plane) {
        double friction = plane.real(6);
        if (friction < 0 || friction > 1) {
            reading.unsupported(plane, "A FRIC that welds", "Give a coefficient from 0 to 1.");
        } else if (friction == 1) {
            reading.approximated(plane, "FRIC 1", "A friction coefficient of 10 stands for no sliding.");
            return STICKING;
        }
        return friction;
    }

    /** A wall with a mass moves only along its normal. Nothing pushes a smooth plane any other way. */
    private void free(Card card, Region wall, Vec3 normal, boolean smoothPlane) {
        if (card.real(0) <= 0) {
            reading.requireZero(card, 1, "V0 without a MASS");
            return;
        }
        int axis = Directions.axisOf(normal);
        if (axis < 0 && !smoothPlane) {
            reading.unsupported(card, "An oblique normal, with friction or edges,", "Turn the model.");
        }
        masses.put(wall.name(), card.real(0));
        reading.add(new Item.Inertia(card.place(), wall.name(), card.real(0), null, Vec3.ZERO, Vec3.ZERO));
        reading.add(new Item.Velocity(card.place(), wall, normal.times(card.real(1)), Vec3.ZERO, Vec3.ZERO));
        for (int freedom = axis < 0 ? 3 : 0; freedom < 6; freedom++) {
            if (freedom != axis) {
                timeline.hold(card.place(), wall, freedom);
            }
        }
    }

    private void drive(Card card, Region wall) {
        Vec3 direction = Reading.direction(card, Reading.vector(card, 2), "the motion");
        Condition.Measure measure = card.integer(1) == 0 ? Condition.Measure.VELOCITY : Condition.Measure.DISPLACEMENT;
        Amplitude amplitude = card.integer(1) == 0 ? curves.load(card, 0, 0) : curves.motion(card, 0, 0);
        for (int axis = 0; axis < 3; axis++) {
            timeline.move(
                    new Condition.Motion(card.place(), wall, axis, measure, direction.component(axis), amplitude),
                    0,
                    timeline.end());
            timeline.hold(card.place(), wall, axis + 3);
        }
    }
}
