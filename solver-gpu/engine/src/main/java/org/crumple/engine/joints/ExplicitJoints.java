package org.crumple.engine.joints;

import java.util.List;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Model;

/** The joints of an explicit run. */
public final class ExplicitJoints {
    public ExplicitJoints(Model model, Nodes nodes) {}

    public void apply(double step) {}

    public Energies energies(int body) {
        return Energies.ZERO;
    }

    public List<String> brokenWelds() {
        return List.of();
    }

    public void exchange(StateExchange state) {}
}
