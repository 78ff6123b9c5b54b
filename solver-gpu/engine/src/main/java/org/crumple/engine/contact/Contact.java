package org.crumple.engine.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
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
    private final Model model;
    private final Surface surface;
    private final boolean impact;
    private final List<ContactScales> scales;
    private final ToolBlows blows;
    private final PairRules rules;
    private final PairContact pairs;
    private final List<PlaneContact> planes = new ArrayList<>();
    private final ContactForces forces = new ContactForces();
    private final FrictionEnergy friction;

    /**
     * The contacts of one solution.
     *
     * @param filmError how far loaded gaps between parts are from their nominal size, in metres; zero without multipliers
     * @param storedEnergies in J, of each body and then each tool
     * @param toolsTouch whether any tool presses on another
     */
    public record Survey(int count, double filmError, double[] storedEnergies, boolean toolsTouch) {}

    /**
     * @param impact whether to do without multipliers. They would lag behind a blow and feed it energy, so the barriers
     *     are then plain springs, and stiffer against planes
     */
    public Contact(Model model, Surface surface, Workers workers, boolean impact) {
        this.model = model;
        this.surface = surface;
        this.impact = impact;
        List<Body> bodies = model.bodies();
        scales = IntStream.range(0, bodies.size())
                .mapToObj(body -> ContactScales.of(bodies.get(body), body, surface))
                .toList();
        blows = new ToolBlows(model, surface);
        rules = new PairRules(model, surface, scales, blows);
        pairs = new PairContact(surface, rules, workers);
        int owners = bodies.size() + model.tools().size();
        for (int tool = bodies.size(); tool < owners; tool++) {
            if (model.tools().get(tool - bodies.size()) instanceof Tool.Plane plane) {
                for (int owner = 0; owner < owners; owner++) {
                    if (surface.meet(owner, tool)) {
                        addPlane(owner, surface.firstNode(tool), plane.normal());
                    }
                }
            }
        }
        friction = new FrictionEnergy(forces, surface.nodeCount());
    }

    /** A tool takes the scales of the stiffest body, and never meets a plane that it starts behind. */
    private void addPlane(int owner, int planeNode, Vec3 normal) {
        boolean isBody = surface.isBody(owner);
        ContactScales own = isBody
                ? scales.get(owner)
                : Collections.max(scales, Comparator.comparingDouble(ContactScales::impactStiffness));
        boolean erodes = isBody && model.bodies().get(owner).canFail();
        double stiffness = Math.max(own.stiffnessAcross(own.range()), impact ? own.impactStiffness() : 0);
        double least = blows.stiffness(owner, surface.owner(planeNode), own.range());
        PlaneContact plane = new PlaneContact(
                IntStream.range(surface.firstNode(owner), surface.firstNode(owner + 1))
                        .filter(node -> erodes || surface.valence(node) > 0)
                        .toArray(),
                node -> Math.max(
                        least,
                        stiffness * (surface.valence(node) > 0 ? surface.vertexArea(node) : own.span() * own.span())),
                own.range(),
                planeNode,
                normal,
                rules.friction(surface.firstNode(owner), planeNode));
        plane.resurface(surface);
        if (isBody || (surface.valence(surface.firstNode(owner)) > 0 && plane.isClear(surface.restPositions()))) {
            planes.add(plane);
        }
    }

    /** Takes up what is left of the surface after elements have been deleted. */
    public void resurface(Surface remaining) {
        pairs.resurface(remaining);
        planes.forEach(plane -> plane.resurface(remaining));
    }

    /** Shortens the barriers at the nodes of elements just deleted, so that they start with no energy. */
    public void easeAround(IntPredicate bared, double[] positions) {
        pairs.easeAround(bared, positions);
    }

    /** The friction forces times the step's slip, in J, for each body and then each tool. */
    public double[] frictionWork(double[] positions) {
        Shares work = newShares();
        friction.addWork(positions, work);
        return work.byOwner;
    }

    private Shares newShares() {
        return new Shares(surface, model.bodies().size() + model.tools().size());
    }

    /** One for each body. */
    public List<ContactScales> scales() {
        return scales;
    }

    /** About the least time in which the film between two parts can close, in s. */
    public double closingTime() {
        return rules.film / blows.topSpeed;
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
        double[] stored = survey(positions, forces, error);
        if (!impact) {
            pairs.updateRanges();
            planes.forEach(plane -> plane.updateRanges(positions));
        }
        friction.forgetDirections();
        boolean toolsTouch = Arrays.stream(stored).skip(model.bodies().size()).anyMatch(energy -> energy > 0);
        return new Survey(forces.loaded(), impact ? 0 : error.mean(), stored, toolsTouch);
    }

    /** In J, of each body and then each tool. */
    public double[] storedEnergies(double[] positions) {
        return survey(positions, new ContactForces(), new FilmError());
    }

    private double[] survey(double[] positions, ContactForces found, FilmError error) {
        Shares stored = newShares();
        pairs.survey(positions, found, error, stored);
        planes.forEach(plane -> plane.survey(positions, found, error, stored));
        return stored.byOwner;
    }

    /** Drops the search's lists. */
    public void forget() {
        pairs.forget();
    }

    public void exchange(StateExchange state) {
        forces.exchange(state);
        if (model.bodies().stream().anyMatch(body -> body.canFail())) {
            rules.exchangeSelfRanges(state);
        }
        if (!impact) {
            rules.exchangeMultipliers(state);
            for (int k = 0; k < planes.size(); k++) {
                planes.get(k).exchange(state, "ranges to plane " + k);
            }
        }
    }
}
