package org.crumple.runs.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.Masses;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.ToolState;
import org.crumple.runs.model.Driver.Role;

/** Reads the stroke, the force and their kin from what drives a test. All are for the whole specimen. */
final class Stroke {
    private final Assembly assembly;
    private final Model model;
    private final Driver driver;
    private final Driver.Member first;
    private final Totals totals;

    /** The mass at each node of each body; empty unless the stroke is that of the specimen's centre of mass. */
    private final List<double[]> masses;

    /** The rigid bodies whose motion is the stroke, or counts towards it. */
    private final int[] rigidBodies;

    private final double movingMass;

    Stroke(Assembly assembly, Model model, Driver driver) {
        this.assembly = assembly;
        this.model = model;
        this.driver = driver;
        first = driver.members().getFirst();
        totals = new Totals(assembly, model);
        boolean wall = first.role() == Role.WALL;
        masses = assembly.parts().keySet().stream()
                .filter(_ -> wall)
                .map(part -> Masses.atNodes(assembly, part))
                .toList();
        rigidBodies = IntStream.range(0, model.dynamics().rigidBodies().size())
                .filter(index -> wall
                        ? !rigid(index).carried().isEmpty()
                        : rigid(index).name().equals(first.name()))
                .toArray();
        movingMass = masses.stream().flatMapToDouble(DoubleStream::of).sum()
                + IntStream.of(rigidBodies)
                        .mapToDouble(index -> rigid(index).mass())
                        .sum();
    }

    /** Whether the stroke is a result of the test, as in a drop or an impact, and not imposed. */
    boolean isFree() {
        return first.role() == Role.HAMMER || first.role() == Role.WALL;
    }

    double travel(Gauges.Moment moment) {
        Vec3 moved = isFree()
                ? freeTravel(moment)
                : first.set()
                        .map(set -> totals.displacement(set, moment))
                        .orElseGet(() -> first.direction()
                                .times(first.course().at(moment.sample().time())
                                        - first.course().at(0)));
        return closing() * moved.dot(first.forward());
    }

    /** Of a free stroke. */
    double speed(Sample sample) {
        int bodies = model.bodies().size();
        Vec3 momentum = Totals.sum(
                IntStream.concat(
                        IntStream.range(0, masses.size()),
                        IntStream.of(rigidBodies).map(index -> bodies + index)),
                part -> sample.parts().get(part).momentum());
        double mass = movingMass + (masses.isEmpty() ? 0 : sample.health().addedMass());
        return closing() * momentum.dot(first.forward()) / mass;
    }

    double force(Sample sample) {
        Vec3 push = totals.reactions(sample, name -> driver.includes(Role.SUPPORT, name))
                .minus(totals.onTools(sample, driver::includesTool, ToolState::force));
        for (Driver.Member member : driver.members()) {
            if (member.role() == Role.LOAD) {
                push = push.plus(member.direction().times(member.course().at(sample.time())));
            }
        }
        return compression(push);
    }

    /** The time integral of the force on the driving tools. */
    double impulse(Sample sample) {
        return -compression(totals.onTools(sample, driver::includesTool, ToolState::impulse));
    }

    /** The push of the parts on all the other tools and supports. */
    double baseForce(Sample sample) {
        return compression(totals.onTools(
                        sample, name -> !driver.includesTool(name) && !passesOn(name), ToolState::force)
                .minus(totals.reactions(sample, name -> !driver.includes(Role.SUPPORT, name))));
    }

    /** Whether a tool hands the force on it to a support or to the driver, where it is counted. */
    private boolean passesOn(String tool) {
        return assembly.pieces(tool).isEmpty()
                && (assembly.setup().supports().values().stream()
                                .anyMatch(support -> support.set().equals(tool))
                        || driver.members().stream()
                                .anyMatch(member -> member.set().equals(Optional.of(tool))));
    }

    private Vec3 freeTravel(Gauges.Moment moment) {
        CentreOfMass shift = new CentreOfMass();
        for (int body = 0; body < masses.size(); body++) {
            Mesh start = model.bodies().get(body).mesh();
            double[] now = moment.positions().apply(body);
            double[] own = masses.get(body);
            for (int node = 0; node < own.length; node++) {
                shift.add(own[node], Vec3.at(now, node).minus(start.node(node)));
            }
        }
        for (int index : rigidBodies) {
            Vec3 centre = rigid(index).centre();
            shift.add(
                    rigid(index).mass(),
                    moment.sample().rigidPoses().get(index).move(centre).minus(centre));
        }
        return shift.position();
    }

    /**
     * A push on the specimen, scaled so that force times stroke is the work on the whole. A ram pushes along the stroke,
     * and a wall against it.
     */
    private double compression(Vec3 push) {
        double sign = first.role() == Role.WALL ? -1 : 1;
        return sign * assembly.symmetry().copies() * push.dot(first.forward()) / closing();
    }

    /** A driver that moves towards its mirror image closes the gap between them twice as fast. */
    private double closing() {
        return assembly.symmetry().opposes(first.direction()) ? 2 : 1;
    }

    private RigidBody rigid(int index) {
        return model.dynamics().rigidBodies().get(index);
    }
}
