package org.crumple.engine.joints;

import java.util.Arrays;
import java.util.List;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Energies;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Model;

/** All of a model's joints, and the books that both schemes keep of them. */
public abstract sealed class Connections permits ExplicitJoints, ImplicitJoints {
    final Connection[] all;

    /** What the equations of each body hold, in J. */
    final double[] equationEnergies;

    Connections(Model model, double[] rest) {
        Layout layout = new Layout(model, rest);
        equationEnergies = new double[model.bodies().size()];
        all = model.joints().stream()
                .filter(joint -> !(joint instanceof Joint.Equations))
                .map(layout::connect)
                .toArray(Connection[]::new);
    }

    /** A body's share of what its joints hold, and of what its broken welds held. */
    public final Energies energies(int body) {
        return Arrays.stream(all)
                .map(joint -> joint.energies(body))
                .reduce(new Energies(0, 0, 0, equationEnergies[body], 0, 0, 0, 0, 0, 0), Energies::plus);
    }

    /** Their names, in the model's order. */
    public final List<String> brokenWelds() {
        return Arrays.stream(all)
                .filter(Connection::isBroken)
                .map(joint -> joint.name)
                .toList();
    }

    public final void exchange(StateExchange state) {
        state.arrayOrZeros("energies of equations", equationEnergies);
        for (int index = 0; index < all.length; index++) {
            all[index].exchange(state, "joint " + index);
        }
    }
}
