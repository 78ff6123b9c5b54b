package org.crumple.widgets.parameters;

import java.util.Optional;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Slot;
import org.crumple.workbench.CaseSession;
import org.openide.util.NbBundle.Messages;

/** A tick box: for a flag, or for whether an optional object such as a trigger is there. */
final class TickProperty extends SlotProperty<Boolean> {
    TickProperty(CaseSession session, Slot slot, ParameterNode.Edits edits) {
        super(Boolean.class, session, slot, edits);
    }

    @Override
    public Boolean getValue() {
        return slot.kind() instanceof Literal.Flag
                ? slot.meaning().equals(Optional.of(true))
                : slot.written().isPresent();
    }

    @Override
    @Messages({"# {0} - the property", "including=addition of {0}"})
    public void setValue(Boolean ticked) {
        if (slot.kind() instanceof Literal.Flag) {
            edits.set(slot, ticked.toString());
        } else if (ticked) {
            edits.make(Bundle.including(getDisplayName()), json -> CaseEdits.include(json, slot.path()));
        } else {
            restoreDefaultValue();
        }
    }
}
