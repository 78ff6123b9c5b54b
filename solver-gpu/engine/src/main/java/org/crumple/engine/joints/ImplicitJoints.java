package org.crumple.engine.joints;

import java.util.List;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.EnergyTerm;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Model;

/** The joints of an implicit run. */
public final class ImplicitJoints implements EnergyTerm {
    public ImplicitJoints(Model model, double[] restPositions) {}

    @Override
    public double evaluate(double[] positions, Assembly assembly) {
        return 0;
    }

    public void commit(double[] positions) {}

    public Energies energies(int body) {
        return Energies.ZERO;
    }

    public List<String> brokenWelds() {
        return List.of();
    }

    public void exchange(StateExchange state) {}
}
