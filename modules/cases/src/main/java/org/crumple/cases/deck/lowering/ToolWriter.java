package org.crumple.cases.deck.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.Form;
import org.crumple.cases.deck.Item;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.meshing.raw.IntList;

/** Writes rigid things as tools and rigid masses. One whose whole motion is given along a line needs no body. */
final class ToolWriter {
    /** A tool that must have a body, and has no mass, gets this share of the parts'. */
    private static final double TOKEN_MASS = 1e-4;

    private final Draft draft;
    private final Layout layout;
    private final ToolShapes shapes;
    private final Set<Integer> loaded = new HashSet<>();
    private final Map<Integer, Double> pointMass = new HashMap<>();

    /** The point masses at each rigid thing's own nodes. */
    private final Map<Integer, List<Weight>> lumps = new HashMap<>();

    ToolWriter(Draft draft) {
        this.draft = draft;
        layout = draft.layout;
        shapes = new ToolShapes(draft);
        draft.conditions(Condition.Force.class)
                .forEach(force -> Arrays.stream(layout.holders(force.region())).forEach(loaded::add));
    }

    void write() {
        pointMasses();
        for (Rigid rigid : layout.rigids) {
            if (rigid.given.reference() >= 0) {
                rigid.centre = layout.cells.point(rigid.given.reference());
            }
            if (rigid.kind != Rigid.Kind.COUPLING) {
                write(rigid);
            }
        }
    }

    private void pointMasses() {
        Map<Integer, Place> places = new HashMap<>();
        for (Item.Mass mass : draft.deck.all(Item.Mass.class)) {
            layout.named(mass.region())
                    .forEach(rigid -> pointMass.merge(layout.holder(rigid), mass.massEach(), Double::sum));
            for (int node : mass.region().nodes()) {
                OptionalInt holder = layout.partOf(node).isPresent() ? OptionalInt.of(node) : layout.holder(node);
                if (holder.isEmpty()) {
                    draft.report.ignoredWithWarning(
                            mass.place(), "A mass on a node of no element or body", "It could act on nothing.");
                } else if (layout.rigid(holder.getAsInt())
                        .filter(rigid -> rigid.kind == Rigid.Kind.COUPLING)
                        .isPresent()) {
                    draft.report.unsupported(
                            mass.place(),
                            "A mass on a distributing coupling",
                            "Put it on the coupled nodes, or make the coupling kinematic.");
                } else {
                    pointMass.merge(holder.getAsInt(), mass.massEach(), Double::sum);
                    places.putIfAbsent(holder.getAsInt(), mass.place());
                    if (!layout.isNode(holder.getAsInt())) {
                        lumps.computeIfAbsent(holder.getAsInt(), _ -> new ArrayList<>())
                                .add(new Weight(mass.massEach(), layout.cells.point(node)));
                    }
                }
            }
        }
        Map<Double, IntList> alike = new LinkedHashMap<>();
        new TreeMap<>(pointMass).forEach((holder, mass) -> {
            if (layout.isNode(holder) && mass != 0) {
                alike.computeIfAbsent(mass, _ -> new IntList()).add(holder);
            }
        });
        alike.forEach((each, nodes) -> layout.byPart(nodes.toArray())
                .forEach((part, members) -> draft.add(
                                "masses",
                                layout.names.claim("", "mass"),
                                places.getOrDefault(members[0], Place.NOWHERE))
                        .put("type", "point")
                        .put("set", draft.group(part, members, ""))
                        .put("mass", draft.units.write(Dimension.MASS, each * members.length))));
    }

    private void write(Rigid rigid) {
        Item.RigidBody given = rigid.given;
        int holder = layout.holder(rigid);
        boolean tool = rigid.canTouch() || rigid.kind == Rigid.Kind.HANDLE;
        if (!tool && rigid.carried.size() == 0) {
            draft.report.unsupported(given.place(), "A rigid body with no surface and no node of a part", "Remove it.");
            return;
        }
        Optional<Item.Inertia> stated = draft.deck.all(Item.Inertia.class).stream()
                .filter(inertia ->
                        rigid.kind == Rigid.Kind.BODY && inertia.body().equals(given.name()))
                .reduce((_, later) -> later);
        Weight own = weigh(given.cells(), given.density());
        double mass = stated.map(Item.Inertia::mass)
                .filter(value -> value > 0)
                .orElse(own.mass + pointMass.getOrDefault(holder, 0.0));
        stated.ifPresent(inertia -> gradeStated(inertia, holder, own));
        boolean unheldStaysStill = rigid.kind != Rigid.Kind.BODY
                || (given.form() != null && mass == 0 && !loaded.contains(holder) && rigid.carried.size() == 0);
        Tree entry = draft.add(tool ? "tools" : "masses", rigid.name, given.place());
        if (tool) {
            shapes.write(rigid, entry);
            rigid.driven =
                    rigid.carried.size() == 0 && !loaded.contains(holder) && drive(rigid, entry, unheldStaysStill);
        } else {
            entry.put("type", "rigid");
        }
        if (rigid.driven) {
            return;
        }
        if (rigid.kind == Rigid.Kind.HANDLE) {
            draft.report.unsupported(
                    given.place(),
                    "An equation on a node of no element, unless that is moved along one line,",
                    "Use a node of the mesh, or a coupling.");
        }
        Tree body = tool ? entry.in("body") : entry;
        if (mass == 0 && rigid.carried.size() == 0) {
            mass = TOKEN_MASS
                    * layout.parts.stream()
                            .mapToDouble(part -> weigh(part.cells, 0).mass)
                            .sum();
            mass = mass > 0 ? mass : TOKEN_MASS / draft.units.factor(Dimension.MASS);
            draft.report.approximated(
                    given.place(), "A rigid body without a mass", "It gets a ten-thousandth of the parts'.");
        }
        body.put("mass", draft.units.write(Dimension.MASS, mass));
        if (rigid.carried.size() > 0) {
            body.putOneOrMore("carries", draft.groups(rigid.carried.toSet(), given.name()));
        }
        List<Weight> points = lumps.getOrDefault(holder, List.of());
        Weight whole = points.stream().reduce(own, Weight::plus);
        centre(rigid, body, stated.map(Item.Inertia::centre), whole);
        if (draft.hasInertia()
                && canTurn(holder)
                && stated.isEmpty()
                && points.stream().anyMatch(point -> isApart(point.centre, whole.centre))) {
            draft.report.approximatedWithWarning(
                    given.place(),
                    "A point mass off the centre of a rigid body that can turn",
                    "It moves the centre, but the moments of inertia do not follow where it lies.");
        }
        stated.filter(inertia -> inertia.moments().length() > 0).ifPresent(inertia -> {
            body.put("inertia", draft.units.write(Dimension.MOMENT_OF_INERTIA, inertia.moments()));
            if (inertia.products().length() > 0) {
                body.put("products", draft.units.write(Dimension.MOMENT_OF_INERTIA, inertia.products()));
            }
        });
        guide(rigid, body, unheldStaysStill);
    }

    private void gradeStated(Item.Inertia stated, int holder, Weight own) {
        if (stated.mass() > 0 && pointMass.containsKey(holder)) {
            draft.report.ignoredWithWarning(
                    stated.place(), "A point mass on a body whose mass is stated", "The stated mass is the whole.");
        } else if (stated.mass() == 0 && own.mass > 0 && draft.hasInertia() && canTurn(holder)) {
            draft.report.approximatedWithWarning(
                    stated.place(),
                    "A rotary inertia on a body whose elements have mass",
                    "It replaces theirs, and is not added to it.");
        }
    }

    /** Writes the motion of a tool without a body, if that can be the whole of it. */
    private boolean drive(Rigid rigid, Tree entry, boolean unheldStaysStill) {
        Vec3 furthest = Vec3.ZERO;
        Set<Clock.Course> courses = new HashSet<>();
        for (int freedom = 0; freedom < Motions.FREEDOMS; freedom++) {
            Optional<Clock.Travel> travel = draft.motions.of(layout.holder(rigid), freedom);
            if (!unheldStaysStill
                    && travel.map(given -> given.steps().size()).orElse(0)
                            < draft.deck.steps().size()) {
                return false;
            }
            if (travel.isPresent() && travel.get().moves()) {
                if (freedom >= 3) {
                    return false;
                }
                furthest = furthest.plus(
                        Tree.along(freedom).times(travel.get().course().peak()));
                courses.add(travel.get().course().shape());
            }
        }
        if (courses.size() == 1) {
            draft.putTravel(entry.in("motion"), furthest, courses.iterator().next(), 0, rigid.name);
        }
        return courses.size() <= 1;
    }

    /** Supports and loads act at a body's centre, so that of one that has any is its reference node. */
    private void centre(Rigid rigid, Tree body, Optional<Vec3> stated, Weight own) {
        Item.RigidBody given = rigid.given;
        int holder = layout.holder(rigid);
        boolean actedOn = loaded.contains(holder)
                || IntStream.range(0, 3)
                        .anyMatch(axis -> draft.motions.of(holder, axis).isPresent());
        Optional<Vec3> ofMass = stated.or(() -> own.mass > 0 ? Optional.of(own.centre) : Optional.empty());
        if (given.reference() >= 0 && (actedOn || ofMass.isEmpty())) {
            if (canTurn(holder)
                    && draft.hasInertia()
                    && ofMass.filter(point -> isApart(point, rigid.centre)).isPresent()) {
                draft.report.approximatedWithWarning(
                        given.place(),
                        "A rigid body that turns about a held or loaded reference node",
                        "Its centre of mass is moved to that node.");
            }
        } else if (ofMass.isPresent()) {
            rigid.centre = ofMass.get();
        } else {
            int[] nodes = given.cells().length > 0 ? layout.cells.nodesOf(given.cells()) : rigid.carried.toSet();
            rigid.centre =
                    given.form() != null ? ToolShapes.middle(given.form()) : Cells.middle(layout.cells.points(nodes));
            if (!rigid.canTouch() && !actedOn) {
                return;
            }
        }
        body.put("centre", draft.units.write(Dimension.LENGTH, rigid.centre));
    }

    private boolean canTurn(int holder) {
        return IntStream.range(3, Motions.FREEDOMS)
                .anyMatch(freedom -> draft.motions
                        .of(holder, freedom)
                        .map(Clock.Travel::moves)
                        .orElse(true));
    }

    private boolean isApart(Vec3 first, Vec3 second) {
        return first.minus(second).length() > 1e-6 * shapes.size();
    }

    /** A plane slides only along its normal unless told otherwise, and never turns. */
    private void guide(Rigid rigid, Tree body, boolean unheldStaysStill) {
        boolean plane = rigid.given.form() instanceof Form.Plane;
        List<Integer> prescribed = IntStream.range(0, Motions.FREEDOMS)
                .filter(freedom ->
                        draft.motions.of(layout.holder(rigid), freedom).isPresent())
                .boxed()
                .toList();
        if (unheldStaysStill) {
            body.put(
                    "slides",
                    prescribed.stream()
                            .filter(freedom -> freedom < 3)
                            .map(Tree::axis)
                            .toList());
            body.put(
                    "turns",
                    prescribed.stream()
                            .filter(freedom -> freedom >= 3 && !plane)
                            .map(Tree::axis)
                            .toList());
        } else if (plane && prescribed.stream().anyMatch(freedom -> freedom < 3)) {
            body.put("slides", List.of("x", "y", "z"));
        }
    }

    private record Weight(double mass, Vec3 centre) {
        Weight plus(Weight other) {
            double sum = mass + other.mass;
            return sum > 0
                    ? new Weight(sum, centre.plus(other.centre.minus(centre).times(other.mass / sum)))
                    : this;
        }
    }

    /** A density of 0 stands for that of each cell's material. */
    private Weight weigh(int[] cells, double density) {
        Map<String, Double> densities = new HashMap<>();
        draft.deck
                .all(Item.Material.class)
                .forEach(material -> densities.put(
                        material.name(),
                        MaterialWriter.number(material.constants().node(), "density", 0)));
        double mass = 0;
        Vec3 moment = Vec3.ZERO;
        for (int cell : cells) {
            double share = layout.cells.volume(cell)
                    * (density > 0
                            ? density
                            : layout.sectionOf(cell)
                                    .map(section -> densities.get(section.material()))
                                    .orElse(0.0));
            mass += share;
            moment = moment.plus(Cells.middle(layout.cells.corners(cell)).times(share));
        }
        return new Weight(mass, mass > 0 ? moment.times(1 / mass) : Vec3.ZERO);
    }
}
