package org.crumple.engine.explicit.shell;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Batch.Reading;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.Strength;
import org.crumple.material.law.VonMises;

/**
 * The material of a batch's shells, in plane stress at five points through the thickness. Simpson's rule gives both the
 * elastic stiffness and the plastic moment exactly. Points are numbered layer by layer.
 */
abstract class Wall {
    static final int LAYERS = 5;

    /** From the middle, over the thickness. */
    static final double[] HEIGHTS = {-0.5, -0.25, 0, 0.25, 0.5};

    static final double[] WEIGHTS = {1.0 / 12, 4.0 / 12, 2.0 / 12, 4.0 / 12, 1.0 / 12};

    final RestShape rest;
    final int width;

    /** As of the end of the last step. */
    final double[] thickness;

    /** 1 at a point that bears stress, and 0 at one that has failed. */
    final double[] intact;

    private double erodedEnergy;

    Wall(RestShape rest) {
        this.rest = rest;
        width = rest.width;
        thickness = rest.thickness.clone();
        intact = new double[LAYERS * width];
        Arrays.fill(intact, 1);
    }

    static Wall of(MaterialLaw law, RestShape rest) {
        return switch (law) {
            case VonMises metal -> new MetalWall(metal.strength(), rest);
            case Hencky _ -> new MetalWall(Strength.of(Hardening.linear(Double.POSITIVE_INFINITY, 0)), rest);
            default -> new GeneralWall(law, rest);
        };
    }

    /**
     * Replaces the membrane and bending strains with their resultants, and finds the strength, flow and stiffening.
     *
     * @return whether a point has failed in this step
     */
    abstract boolean advance(Workspace work, double materialStep);

    /** In J/m³. */
    abstract double elasticEnergyAt(int point);

    abstract double plasticWorkAt(int point);

    abstract Reading readAt(int point);

    abstract void unload(int point);

    abstract void exchangePoints(StateExchange state, String name);

    /** Takes a point's stress away for good, and books the energy that it held. */
    final void fail(int point) {
        erodedEnergy += volumeAt(point) * elasticEnergyAt(point);
        intact[point] = 0;
        unload(point);
    }

    final boolean hasMostlyFailed(int lane) {
        double left = 0;
        for (int point = lane; point < intact.length; point += width) {
            left += intact[point];
        }
        return 2 * left < LAYERS;
    }

    final void delete(int lane) {
        for (int point = lane; point < intact.length; point += width) {
            fail(point);
        }
    }

    private double volumeAt(int point) {
        return rest.volume[point % width] * WEIGHTS[point / width];
    }

    final double elasticEnergy() {
        return integral(this::elasticEnergyAt);
    }

    final double plasticWork() {
        return integral(this::plasticWorkAt);
    }

    private double integral(IntToDoubleFunction density) {
        double sum = 0;
        for (int layer = 0; layer < LAYERS; layer++) {
            for (int lane = 0; lane < rest.shells.size(); lane++) {
                sum += WEIGHTS[layer] * rest.volume[lane] * density.applyAsDouble(layer * width + lane);
            }
        }
        return sum;
    }

    final double erodedEnergy() {
        return erodedEnergy;
    }

    /** The highest of each measure through the thickness. */
    final Reading read(int lane) {
        Reading highest = new Reading(0, 0, thickness[lane], 0, 0);
        for (int point = lane; point < intact.length; point += width) {
            Reading here = readAt(point);
            highest = new Reading(
                    Math.max(highest.vonMises(), here.vonMises()),
                    Math.max(highest.plasticStrain(), here.plasticStrain()),
                    thickness[lane],
                    Math.max(highest.temperature(), here.temperature()),
                    Math.clamp(here.damage(), highest.damage(), 1));
        }
        return highest;
    }

    final void exchange(StateExchange state, String name) {
        state.array(name + " thickness", thickness);
        state.array(name + " intact points", intact);
        erodedEnergy = state.number(name + " energy of failed points", erodedEnergy);
        exchangePoints(state, name);
    }
}
