package org.crumple.engine.joints;

import java.util.Arrays;
import java.util.Optional;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Model;

/** Finds joints that would join nothing. It finds each body's surface once, however many joints it is asked about. */
public final class JointCheck {
    private final Layout layout;

    public JointCheck(Model model) {
        layout = new Layout(
                model,
                model.bodies().stream()
                        .flatMapToDouble(body -> Arrays.stream(body.mesh().coordinates()))
                        .toArray());
    }

    /** Why the joint joins nothing; empty if it is sound. */
    public Optional<String> fault(Joint joint) {
        return switch (joint) {
            case Joint.Equations _ -> Optional.empty();
            case Joint.Tie tie ->
                layout.connect(tie).links.length > 0
                        ? Optional.empty()
                        : Optional.of("The tie '" + tie.name()
                                + "' joins nothing: no node of one side lies on a face of the other.");
            case Joint.SpotWeld weld ->
                Welds.meets(layout, weld)
                        ? Optional.empty()
                        : Optional.of("The weld '" + weld.name() + "' joins nothing: " + reason(weld));
        };
    }

    private String reason(Joint.SpotWeld weld) {
        String first = layout.model.bodies().get(weld.firstBody()).name();
        String second = layout.model.bodies().get(weld.secondBody()).name();
        if (layout.surface(weld.firstBody())
                .spots(weld.point(), Welds.reach(layout, weld))
                .findAny()
                .isEmpty()) {
            return "its point is more than a diameter from the surface of '" + first + "'.";
        }
        return weld.firstBody() == weld.secondBody()
                ? "'" + first + "' has no two sheets that face each other there."
                : "'" + second + "' is more than a diameter from '" + first + "' there.";
    }
}
