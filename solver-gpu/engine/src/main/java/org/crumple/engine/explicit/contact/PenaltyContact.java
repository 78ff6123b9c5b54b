package org.crumple.engine.explicit.contact;

import java.util.List;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.explicit.nodes.RigidState;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Model;
import org.crumple.engine.parallel.Workers;

/** The contact of every body and tool with every other, and of each body with itself. */
public final class PenaltyContact {
    public PenaltyContact(Model model, Nodes nodes, List<RigidState> tools, Workers workers) {}

    public void apply(double step) {}

    public void erode(int body, boolean[] deleted) {}

    public Energies energies(int body) {
        return Energies.ZERO;
    }

    public Energies toolEnergies(int tool) {
        return Energies.ZERO;
    }

    public double deepestPenetration() {
        return 0;
    }

    public int count() {
        return 0;
    }

    public void forget() {}

    public void exchange(StateExchange state) {}
}
