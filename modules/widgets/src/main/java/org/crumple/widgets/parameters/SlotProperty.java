package org.crumple.widgets.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.cases.edit.FieldText;
import org.crumple.core.findings.Finding;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Slot;
import org.crumple.workbench.CaseSession;
import org.openide.nodes.PropertySupport;
import org.openide.util.NbBundle.Messages;

/** A row of the property sheet for one declared parameter. */
abstract class SlotProperty<T> extends PropertySupport.ReadWrite<T> {
    final CaseSession session;
    final ParameterNode.Edits edits;
    Slot slot;

    SlotProperty(Class<T> type, CaseSession session, Slot slot, ParameterNode.Edits edits) {
        super(slot.path(), type, Wording.label(slot), "");
        this.session = session;
        this.slot = slot;
        this.edits = edits;
    }

    @Messages({"# {0} - the value", "writtenAs=In the file: {0}", "resetHint=Clear the field to restore the default."})
    void show(Slot latest) {
        slot = latest;
        List<String> lines =
                new ArrayList<>(List.of(Wording.plain(slot.parameter().help())));
        if (slot.written().isPresent() && slot.kind() instanceof Numeric<?>) {
            lines.add(Bundle.writtenAs(FieldText.asWritten(slot)));
            if (!slot.isRequired()) {
                lines.add(Bundle.resetHint());
            }
        }
        findings().map(Wording::of).forEach(lines::add);
        setShortDescription(Wording.toolTip(String.join("\n", lines)));
    }

    Stream<Finding> findings() {
        return session.evaluation().get().findings().stream()
                .filter(finding -> (finding.place().key() + ".").startsWith(slot.path() + "."));
    }

    @Override
    public boolean supportsDefaultValue() {
        return !slot.isRequired();
    }

    /** The sheet puts the other names in bold, so a required value does not count. */
    @Override
    public boolean isDefaultValue() {
        return slot.isRequired() || slot.written().isEmpty();
    }

    @Override
    @Messages({"# {0} - the property", "resetting=reset of {0}"})
    public void restoreDefaultValue() {
        edits.make(Bundle.resetting(getDisplayName()), json -> CaseEdits.reset(json, slot.path()));
    }
}
