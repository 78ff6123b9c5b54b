package org.crumple.engine.energy;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.crumple.engine.model.SimulationState;

/**
 * Saves or restores named values. A part of the simulation lists its state once, as {@code field = exchange.number(name,
 * field)}, and that list serves both directions.
 */
public final class StateExchange {
    private final Map<String, double[]> arrays;
    private final boolean saving;

    private StateExchange(Map<String, double[]> arrays, boolean saving) {
        this.arrays = arrays;
        this.saving = saving;
    }

    public static SimulationState save(Consumer<StateExchange> owner) {
        Map<String, double[]> arrays = new LinkedHashMap<>();
        owner.accept(new StateExchange(arrays, true));
        return new SimulationState(Collections.unmodifiableMap(arrays));
    }

    public static void restore(SimulationState state, Consumer<StateExchange> owner) {
        owner.accept(new StateExchange(state.arrays(), false));
    }

    public boolean isRestoring() {
        return !saving;
    }

    public double number(String name, double value) {
        double[] holder = {value};
        array(name, holder);
        return holder[0];
    }

    /** An array of fixed length, restored in place. */
    public void array(String name, double[] values) {
        double[] stored = list(name, values);
        if (stored.length != values.length) {
            throw new IllegalArgumentException("The saved state is of another model: '" + name + "' differs in size.");
        }
        if (!saving) {
            System.arraycopy(stored, 0, values, 0, values.length);
        }
    }

    /** Whether a state being restored was saved before this name came into use. */
    public boolean lacks(String name) {
        return !saving && !arrays.containsKey(name);
    }

    /** As {@link #array}, but all zero if the state lacks it. */
    public void arrayOrZeros(String name, double[] values) {
        if (lacks(name)) {
            Arrays.fill(values, 0);
        } else {
            array(name, values);
        }
    }

    public double numberOrZero(String name, double value) {
        return lacks(name) ? 0 : number(name, value);
    }

    /** An array whose length varies. */
    public double[] list(String name, double[] values) {
        if (saving) {
            arrays.put(name, values.clone());
            return values;
        }
        double[] stored = arrays.get(name);
        if (stored == null) {
            throw new IllegalArgumentException("The saved state is of another model: it lacks '" + name + "'.");
        }
        return stored.clone();
    }
}
