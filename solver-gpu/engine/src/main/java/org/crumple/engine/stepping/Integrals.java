package org.crumple.engine.stepping;

import java.util.Arrays;
import org.crumple.engine.energy.StateExchange;

/** Numbers that a {@link Rule} integrates from their rates: velocities from accelerations, or impulses from forces. */
final class Integrals {
    final double[] values;
    final double[] lastChanges;
    final double[] rates;
    final double[] offsets;

    Integrals(int size) {
        values = new double[size];
        lastChanges = new double[size];
        rates = new double[size];
        offsets = new double[size];
    }

    /** The part of a form that does not depend on the next rate. */
    double known(Rule.Form form, int k) {
        return form.lastChange() * lastChanges[k] + form.acceleration() * rates[k] + form.offset() * offsets[k];
    }

    void advance(Rule rule, int k, double rate) {
        double change = known(rule.velocityChange(), k) + rule.velocityChange().next() * rate;
        offsets[k] = known(rule.offset(), k) + rule.offset().next() * rate;
        lastChanges[k] = change;
        values[k] += change;
        rates[k] = rate;
    }

    void clear() {
        Arrays.fill(values, 0);
        Arrays.fill(lastChanges, 0);
        Arrays.fill(rates, 0);
        Arrays.fill(offsets, 0);
    }

    void exchange(StateExchange state, String valuesName, String changesName) {
        state.arrayOrZeros(valuesName, values);
        state.arrayOrZeros(changesName, lastChanges);
        state.arrayOrZeros("rates of " + valuesName, rates);
        state.arrayOrZeros("offsets of " + valuesName, offsets);
    }
}
