package org.crumple.engine.stepping;

import java.util.Arrays;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.contact.Contact;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.EnergyTerm;
import org.crumple.engine.fem.LoadEnergy;
import org.crumple.engine.fem.StrainEnergy;
import org.crumple.engine.fem.StrainScale;
import org.crumple.engine.joints.ImplicitJoints;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.PointMass;
import org.crumple.engine.parallel.Workers;

/** The sum of a model's energy terms: what one step minimises. */
final class Potential implements EnergyTerm {
    final StrainEnergy strain;
    final LoadEnergy loads;
    final Contact contact;
    final ImplicitJoints joints;
    final NodalSprings springs;
    final Damping damping;
    final RigidBodies rigids;

    /** Of the bodies' nodes, point masses included; and of all nodes if there are rigid bodies. */
    final double[] masses;

    /** The gradient of the strain energy over the bodies' nodes, at the last evaluation. */
    final double[] elementGradient;

    private final Phases phases;
    private double carriedForce;

    /** The surface must be that of {@link RigidBodies#surfaceOf}. */
    Potential(Model model, Surface surface, Workers workers, Phases phases) {
        this.phases = phases;
        strain = new StrainEnergy(model.bodies(), surface.restPositions(), StrainScale.of(model), workers);
        rigids = new RigidBodies(model, surface);
        masses = Arrays.copyOf(
                strain.masses(), rigids.frames().isEmpty() ? surface.bodyNodeCount() : surface.nodeCount());
        rigids.frames().forEach(frame -> frame.lump(masses));
        for (PointMass point : model.dynamics().pointMasses()) {
            for (int node : point.group().nodes()) {
                masses[surface.firstNode(point.group().body()) + node] +=
                        point.mass() / point.group().nodes().length;
            }
        }
        elementGradient = new double[3 * surface.bodyNodeCount()];
        loads = new LoadEnergy(model, surface, masses);
        contact = new Contact(model, surface, workers, new Schedule(model).isImpact());
        joints = new ImplicitJoints(model, surface.restPositions());
        springs = new NodalSprings(masses.length);
        damping = new Damping(model.dynamics(), elementGradient);
    }

    /** The assembly must be clear. */
    @Override
    public double evaluate(double[] positions, Assembly assembly) {
        long started = System.nanoTime();
        double energy = strain.evaluate(positions, assembly);
        started = phases.book(Phases.Phase.ELEMENTS, started);
        if (!Double.isFinite(energy)) {
            return Double.POSITIVE_INFINITY;
        }
        carriedForce = Math.max(Vectors.norm(assembly.gradient()), Vectors.norm(loads.forces()));
        Vectors.copy(assembly.gradient(), elementGradient);
        energy += damping.addToStrain(energy, positions, assembly);
        energy += contact.evaluate(positions, assembly) + contact.friction().evaluate(positions, assembly);
        phases.book(Phases.Phase.CONTACT, started);
        energy += loads.evaluate(positions, assembly) + springs.evaluate(positions, assembly);
        energy += joints.evaluate(positions, assembly);
        return Double.isFinite(energy) ? energy : Double.POSITIVE_INFINITY;
    }

    @Override
    public double safeFraction(double[] positions, double[] move) {
        long started = System.nanoTime();
        double fraction = Math.min(strain.safeFraction(positions, move), contact.safeFraction(positions, move));
        phases.book(Phases.Phase.COLLISION_DETECTION, started);
        return fraction;
    }

    /** The norm of the nodal forces that the bodies carried at the last evaluation, in N. */
    double carriedForce() {
        return carriedForce;
    }
}
