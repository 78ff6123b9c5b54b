package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.Masses;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.cases.assembly.Symmetry;
import org.crumple.cases.assembly.Timeline;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Rigid;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.Velocity;

/** Works out the modelled share of one rigid body, with all that the case leaves to its shape. */
final class RigidBodies {
    /** A centre this share of the body's size from a plane of symmetry is in it. */
    private static final double CENTRED = 1e-3;

    private final Assembly assembly;
    private final String name;
    private final Rigid body;
    private final CaseFile file;
    private final Optional<Plane> face;
    private final Optional<Mesh> solid;
    private final List<NodeSet> carried;
    private final Symmetry halving;

    private RigidBodies(Assembly assembly, String name, Rigid body, CaseFile file) {
        this.assembly = assembly;
        this.name = name;
        this.body = body;
        this.file = file;
        Setup.Tool tool = assembly.setup().tools().get(name);
        face = tool != null && tool.form() instanceof Setup.Form.HalfSpace(Plane plane)
                ? Optional.of(plane)
                : Optional.empty();
        solid = Optional.ofNullable(assembly.solidTools().get(name));
        carried = NodeSet.merged(assembly.pieces(body.carries()));
        halving = new Symmetry(
                assembly.symmetry().planes().stream().filter(this::isHalvedBy).toList());
    }

    /** In the order of {@link Setup#rigidBodies}, each at rest unless it has a launch of its own. */
    static List<RigidBody> of(Assembly assembly, CaseFile file, Findings findings) {
        List<RigidBody> bodies = new ArrayList<>();
        assembly.setup()
                .rigidBodies()
                .forEach((name, body) -> findings.attempt(
                                file.place(assembly.setup().keyOfRigidBody(name)),
                                () -> new RigidBodies(assembly, name, body, file).build())
                        .ifPresent(bodies::add));
        findings.throwIfErrors();
        return List.copyOf(bodies);
    }

    private RigidBody build() {
        Optional<SolidInertia> shape = solid.map(SolidInertia::of);
        Vec3 centre = centre(shape);
        double mass = body.mass() / assembly.symmetry().copies();
        double[] inertia = body.inertia()
                .map(given -> given.stream()
                        .mapToDouble(entry -> entry / assembly.symmetry().copies())
                        .toArray())
                .or(() -> shape.map(own ->
                        DoubleStream.of(own.tensor()).map(entry -> entry * mass).toArray()))
                .orElseGet(() -> new double[6]);
        Span slides = Span.of(body.slides()
                .or(() -> face.map(plane -> List.of(plane.normal())))
                .orElse(RigidBody.FREE));
        Span turns = Span.of(
                body.turns().orElse(face.isPresent() || body.slides().isPresent() ? List.of() : RigidBody.FREE));
        checkTurns(turns, centre);
        body.launch().ifPresent(launch -> checkLaunch(launch, slides, turns));
        int tool = List.copyOf(assembly.setup().tools().keySet()).indexOf(name);
        return new RigidBody(
                name,
                tool < 0 ? OptionalInt.empty() : OptionalInt.of(tool),
                mass,
                centre,
                inertia,
                mirrored(slides),
                turnsLeft(turns),
                carried.stream().map(set -> Groups.of(assembly, set)).toList(),
                body.launch()
                        .flatMap(assembly.timeline()::periodOf)
                        .map(Timeline.Period::start)
                        .orElse(0.0),
                body.launch()
                        .map(launch -> new Velocity(launch.velocity(), launch.spin(), centre))
                        .orElse(Velocity.REST));
    }

    private boolean isHalvedBy(Plane plane) {
        Symmetry one = new Symmetry(List.of(plane));
        Plane reverse = new Plane(plane.point(), plane.normal().times(-1));
        return face.filter(own -> one.halving(own).copies() > 1).isPresent()
                || solid.filter(mesh -> NodeSet.inFront(reverse, mesh).length > 0)
                        .isPresent()
                || body.centre()
                        .filter(centre -> face.isEmpty() && plane.height(centre) <= CENTRED * size())
                        .isPresent()
                || carried.stream()
                        .anyMatch(set -> one.halving(assembly.part(set.part()), set.nodes())
                                        .copies()
                                > 1);
    }

    private double size() {
        return Bounds.of(solid.orElseGet(
                                () -> assembly.parts().values().iterator().next())
                        .coordinates())
                .size()
                .length();
    }

    private Vec3 centre(Optional<SolidInertia> shape) {
        Optional<Vec3> own = body.centre().or(() -> shape.map(SolidInertia::centre));
        if (own.isPresent() && halving.meanPoint(own.get()).minus(own.get()).length() > CENTRED * size()) {
            throw refuse(
                    "centre",
                    "Its centre of mass, at " + Display.format(own.get(), Dimension.LENGTH)
                            + ", is off a plane of symmetry that runs through it.",
                    "Move it onto the plane, or remove the plane.");
        }
        return halving.meanPoint(own.or(() -> face.map(Plane::point)).orElseGet(this::middleOfNodes));
    }

    private Vec3 middleOfNodes() {
        CentreOfMass middle = new CentreOfMass();
        for (NodeSet set : carried) {
            Mesh mesh = assembly.part(set.part());
            double[] masses = Masses.atNodes(assembly, set.part());
            IntStream.of(set.nodes()).forEach(node -> middle.add(masses[node], mesh.node(node)));
        }
        return middle.position();
    }

    private void checkTurns(Span turns, Vec3 centre) {
        if (turns.basis().isEmpty()) {
            return;
        }
        if (face.isPresent()) {
            throw refuse("turns", "A plane cannot turn.", "Remove this key, or use a solid tool.");
        }
        // Without a mass of its own it is a link between nodes, which may well be two.
        if (solid.isEmpty() && body.inertia().isEmpty() && body.mass() > 0) {
            Span arms = new Span();
            for (NodeSet set : carried) {
                IntStream.of(set.nodes())
                        .mapToObj(node -> assembly.part(set.part()).node(node).minus(centre))
                        .filter(arm -> arm.length() > Symmetry.SQUARE * size())
                        .forEach(arm -> arms.demand(arm.unit(), 0));
            }
            Span free = Span.of(turnsLeft(turns));
            if (arms.basis().size() < 2
                    && !free.basis().isEmpty()
                    && arms.basis().stream().allMatch(free::contains)) {
                throw refuse(
                        "inertia",
                        "Its centre and its nodes lie in one line, so nothing resists its turning about that line.",
                        "Give it an \"inertia\", or use a point mass.");
            }
        }
    }

    private void checkLaunch(Setup.Launch launch, Span slides, Span turns) {
        if (!slides.contains(launch.velocity())) {
            throw refuse("velocity", "It is not free to move in this direction.", "Add the direction to \"slides\".");
        }
        if (!turns.contains(launch.spin())) {
            throw refuse("spin", "It is not free to turn about this axis.", "Add the axis to \"turns\".");
        }
        if (!halving.allows(launch.velocity(), launch.spin())) {
            throw Launches.asymmetric(halving, launch, file, assembly.setup().keyOfRigidBody(name));
        }
    }

    /** The directions that are left when the body keeps to the planes that halve it. */
    private List<Vec3> mirrored(Span slides) {
        for (Plane plane : halving.planes()) {
            Vec3 normal = plane.normal();
            if (!slides.contains(normal) && slides.outside(normal).minus(normal).length() > Symmetry.SQUARE) {
                throw refuse("slides", "Its guide crosses a plane of symmetry.", "Remove the plane.");
            }
        }
        return Span.of(slides.basis().stream().map(halving::mean).toList()).basis();
    }

    private List<Vec3> turnsLeft(Span turns) {
        return switch (halving.planes().size()) {
            case 0 -> turns.basis();
            case 1 ->
                Stream.of(halving.planes().getFirst().normal())
                        .filter(turns::contains)
                        .toList();
            default -> List.of();
        };
    }

    private InputException refuse(String key, String message, String remedy) {
        return new InputException(file.place(assembly.setup().keyOfRigidBody(name) + "." + key), message, remedy);
    }
}
