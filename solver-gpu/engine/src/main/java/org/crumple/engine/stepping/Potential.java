package org.crumple.engine.stepping;

import org.crumple.engine.collision.Surface;
import org.crumple.engine.contact.Contact;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.EnergyTerm;
import org.crumple.engine.fem.LoadEnergy;
import org.crumple.engine.fem.StrainEnergy;
import org.crumple.engine.model.Model;
import org.crumple.engine.parallel.Workers;

/** The sum of a model's energy terms: what one step minimises. */
final class Potential implements EnergyTerm {
    final StrainEnergy strain;
    final LoadEnergy loads;
    final Contact contact;
    final NodalSprings springs;
    private final Phases phases;
    private double carriedForce;

    Potential(Model model, Surface surface, Workers workers, Phases phases) {
        this.phases = phases;
        strain = new StrainEnergy(model.bodies(), surface.restPositions(), workers);
        loads = new LoadEnergy(model, surface, strain.masses());
        contact = new Contact(model, surface, workers);
        springs = new NodalSprings(surface.bodyNodeCount());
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
        energy += contact.evaluate(positions, assembly) + contact.friction().evaluate(positions, assembly);
        phases.book(Phases.Phase.CONTACT, started);
        energy += loads.evaluate(positions, assembly) + springs.evaluate(positions, assembly);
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
