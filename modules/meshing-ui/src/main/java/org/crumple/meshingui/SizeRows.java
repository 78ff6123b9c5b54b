package org.crumple.meshingui;

import java.awt.BorderLayout;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.cases.edit.FieldText;
import org.crumple.core.mesh.Mesh;
import org.crumple.widgets.forms.Dialogs;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** The element size, what it came to, and the means to stop meshing or start it again. */
@Messages({
    "sizeLabel=Element size",
    "sizeChosen=chosen",
    "sizeTip=Press Enter to mesh with this size. Leave it blank to have it chosen.",
    "cancelMeshing=Cancel",
    "meshAgain=Mesh Again",
    "notMeshed=No mesh: see Findings",
    "rigidSurface=A rigid surface",
    "# {0} - how many elements",
    "# {1} - how many nodes",
    "counts={0,choice,1#1 element|1<{0,number,integer} elements}, {1} nodes"
})
final class SizeRows {
    private final JTextField size = Labels.hint(new JTextField(6), Bundle.sizeChosen());
    private final JLabel counts = Labels.styled(Labels.plain(""), "font: bold");
    private final JButton button = Dialogs.button("meshWindow.meshing", Bundle.meshAgain(), this::press);
    private Optional<Subject> subject = Optional.empty();
    private String written = "";

    SizeRows() {
        size.setName("meshWindow.size");
        counts.setName("meshWindow.counts");
        size.setToolTipText(Bundle.sizeTip());
        size.addActionListener(_ -> subject.ifPresent(shown -> shown.edit(
                Bundle.sizeEdit(),
                json -> CaseEdits.set(
                        json,
                        sizeKey(shown),
                        size.getText(),
                        Workbench.get().units.get()))));
    }

    void addTo(Form form) {
        JPanel state = new JPanel(new BorderLayout(6, 0));
        state.add(counts);
        state.add(button, BorderLayout.EAST);
        form.row(Bundle.sizeLabel(), size).wide(state);
    }

    void show(Subject next) {
        String latest = next.session()
                .json()
                .flatMap(json -> CaseEdits.root(json).find(sizeKey(next)))
                .filter(slot -> slot.written().isPresent())
                .map(slot -> FieldText.shown(slot, Workbench.get().units.get()))
                .orElse("");
        // What is being typed outlasts the end of a check.
        if (!latest.equals(written) || !size.hasFocus()) {
            size.setText(latest);
        }
        written = latest;
        subject = Optional.of(next);
        button.setText(isMeshing(next) ? Bundle.cancelMeshing() : Bundle.meshAgain());
        counts.setText(next.mesh()
                .map(mesh -> counts(next, mesh))
                .orElse(isMeshing(next) ? Bundle.meshing() : Bundle.notMeshed()));
    }

    private void press() {
        subject.ifPresent(shown -> {
            if (isMeshing(shown)) {
                shown.session().cancelCheck();
            } else {
                shown.session().checkAgain();
            }
        });
    }

    private static String counts(Subject subject, Mesh mesh) {
        return subject.isPart() ? Bundle.counts(mesh.elementCount(), mesh.nodeCount()) : Bundle.rigidSurface();
    }

    private static boolean isMeshing(Subject subject) {
        return !subject.session().evaluation().get().text().equals(subject.text());
    }

    private static String sizeKey(Subject subject) {
        return subject.key() + ".mesh.size";
    }
}
