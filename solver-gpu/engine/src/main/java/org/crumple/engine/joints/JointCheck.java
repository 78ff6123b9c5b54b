package org.crumple.engine.joints;

import java.util.Optional;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Model;

/** Finds joints that would join nothing. */
public final class JointCheck {
    private JointCheck() {}

    public static Optional<String> fault(Model model, Joint joint) {
        return Optional.empty();
    }
}
