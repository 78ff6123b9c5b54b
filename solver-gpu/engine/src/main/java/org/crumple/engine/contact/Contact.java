package org.crumple.engine.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.EnergyTerm;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Tool;
import org.crumple.engine.parallel.Workers;

/** All the barriers of a model, and the friction that follows their forces. */
public final class Contact implements EnergyTerm {
    private final List<ContactScales> scales;
    private final PairRules rules;
    private final PairContact pairs;
    private final List<PlaneContact> planes = new ArrayList<>();
    private final ContactForces forces = new ContactForces();
    private final FrictionEnergy friction;

    /**
     * The contacts of one solution.
     *
     * @param filmError how far loaded gaps between parts are from their nominal size, in metres
     * @param storedEnergy in J
     */
    public record Survey(int count, double filmError, double storedEnergy) {}

    public Contact(Model model, Surface surface, Workers workers) {
        List<Body> bodies = model.bodies();
        scales = IntStream.range(0, bodies.size())
                .mapToObj(body -> ContactScales.of(bodies.get(body), body, surface))
                .toList();
        rules = new PairRules(model, surface, scales);
        pairs = new PairContact(surface, rules, workers);
        for (int tool = 0; tool < model.tools().size(); tool++) {
            if (model.tools().get(tool) instanceof Tool.Plane plane) {
                for (int body = 0; body < bodies.size(); body++) {
                    double coefficient =
                            model.friction().between(bodies.get(body).name(), plane.name());
                    planes.add(new PlaneContact(
                            surface,
                            body,
                            scales.get(body),
                            surface.firstNode(bodies.size() + tool),
                            plane.normal(),
                            coefficient));
                }
            }
        }
        friction = new FrictionEnergy(forces, surface.nodeCount());
    }

    /** One for each body. */
    public List<ContactScales> scales() {
        return scales;
    }

    public FrictionEnergy friction() {
        return friction;
    }

    @Override
    public double evaluate(double[] positions, Assembly assembly) {
        double energy = pairs.evaluate(positions, assembly);
        for (PlaneContact plane : planes) {
            energy += plane.evaluate(positions, assembly);
        }
        return energy;
    }

    @Override
    public double safeFraction(double[] positions, double[] move) {
        double fraction = pairs.safeFraction(positions, move);
        for (PlaneContact plane : planes) {
            fraction = Math.min(fraction, plane.safeFraction(positions, move));
        }
        return fraction;
    }

    /** Takes the forces at a solution as the next normal forces for friction, and as the next multipliers. */
    public Survey update(double[] positions) {
        forces.clear();
        FilmError error = new FilmError();
        double stored = pairs.survey(positions, forces, error);
        pairs.updateRanges();
        for (PlaneContact plane : planes) {
            stored += plane.survey(positions, forces, error);
            plane.updateRanges(positions);
        }
        friction.forgetDirections();
        return new Survey(forces.loaded(), error.mean(), stored);
    }

    /** Drops the search's lists. */
    public void forget() {
        pairs.forget();
    }

    public void exchange(StateExchange state) {
        rules.exchange(state);
        forces.exchange(state);
        for (int k = 0; k < planes.size(); k++) {
            planes.get(k).exchange(state, "ranges to plane " + k);
        }
    }
}
