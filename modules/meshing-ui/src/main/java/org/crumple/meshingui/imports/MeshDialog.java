package org.crumple.meshingui.imports;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import javax.swing.Timer;
import javax.swing.UIManager;
import org.crumple.cases.draft.MeshImport;
import org.crumple.core.findings.InputException;
import org.crumple.core.mesh.Mesh;
import org.crumple.render.Scene;
import org.crumple.render.stage.MeshStage;
import org.crumple.widgets.forms.Background;
import org.crumple.widgets.forms.Dialogs;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.forms.MeshFileFields;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Previews;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** Shows a mesh file as a case would use it. The case is touched only once that has worked. */
@Messages({
    "importTitle=Import Mesh",
    "importAccept=Import",
    "repair=Repair a Copy",
    "repairTip=Merges duplicate nodes, renumbers elements and closes the holes of a solid, in a new file beside this one",
    "importMeshing=Meshing…",
    "importRepairing=Repairing…",
    "importRigid=The tool keeps the surface of the file.",
    "# {0} - how many elements",
    "# {1} - how many nodes",
    "importMeshed={0,choice,1#1 element|1<{0,number,integer} elements} and {1} nodes"
})
final class MeshDialog extends JPanel {
    private static final int TYPING_PAUSE_MS = 300;

    private final MeshFileFields fields = new MeshFileFields(this::changed);
    private final Destination destination = new Destination(() -> changed(this.mesh));
    private final Contents contents = new Contents();
    private final JButton repair = Dialogs.button("import.repair", Bundle.repair(), this::repair);
    private final JButton accept = new JButton(Bundle.importAccept());
    private final JTextArea outcome = Labels.paragraph("");
    private final Watched<Optional<Scene>> scene = new Watched<>(Optional.empty());
    private final Background worker = new Background();
    private final Timer pause = new Timer(TYPING_PAUSE_MS, _ -> this.mesh.ifPresent(this::preview));
    private Optional<MeshImport> mesh = Optional.empty();

    private record Preview(Mesh mesh, Scene scene) {}

    private MeshDialog() {
        super(new BorderLayout(14, 0));
        accept.setName("import.accept");
        outcome.setName("import.outcome");
        repair.setToolTipText(Bundle.repairTip());
        pause.setRepeats(false);
        JPanel repairRow = new JPanel(new BorderLayout());
        repairRow.add(repair, BorderLayout.WEST);
        Form form = new Form();
        fields.addTo(form);
        destination.addTo(form);
        form.wide(new JSeparator());
        contents.addTo(form);
        form.row("", repairRow);
        JPanel left = new JPanel(new BorderLayout());
        left.add(form, BorderLayout.NORTH);
        left.setPreferredSize(new Dimension(450, 480));

        JComponent view = Workbench.service(Previews.class).viewOf(scene);
        view.setBorder(BorderFactory.createLineBorder(UIManager.getColor("Component.borderColor")));
        JPanel right = new JPanel(new BorderLayout(0, 8));
        right.add(view);
        right.add(Labels.scrolled(outcome, 4), BorderLayout.SOUTH);
        right.setPreferredSize(new Dimension(400, 480));
        add(left, BorderLayout.WEST);
        add(right);
        changed(mesh);
    }

    static void ask(Optional<Path> file) {
        MeshDialog dialog = new MeshDialog();
        file.ifPresent(dialog.fields::choose);
        boolean accepted = Dialogs.ask(Bundle.importTitle(), dialog, dialog.accept);
        dialog.fields.cancel();
        dialog.stop();
        if (accepted) {
            dialog.mesh.ifPresent(dialog.destination::receive);
        }
    }

    private void stop() {
        pause.stop();
        worker.cancel();
    }

    private void changed(Optional<MeshImport> latest) {
        stop();
        mesh = latest;
        contents.show(mesh);
        accept.setEnabled(false);
        repair.setEnabled(true);
        repair.setVisible(
                mesh.filter(read -> read.survey().canRepair(read.isFilled())).isPresent());
        tell(mesh.isPresent() ? Bundle.importMeshing() : "");
        if (mesh.isPresent()) {
            pause.start();
        } else {
            scene.set(Optional.empty());
        }
    }

    private void preview(MeshImport read) {
        boolean asTool = destination.isTool();
        worker.ask(
                () -> {
                    Mesh made = read.mesh(asTool);
                    return new Preview(made, MeshStage.of(made));
                },
                preview -> {
                    scene.set(Optional.of(preview.scene));
                    tell(
                            asTool && read.isFilled()
                                    ? Bundle.importRigid()
                                    : Bundle.importMeshed(preview.mesh.elementCount(), preview.mesh.nodeCount()));
                    accept.setEnabled(true);
                },
                refusal -> {
                    refuse(refusal);
                    showFile(read);
                });
    }

    /** A surface that could not be meshed is shown as it is, with its holes marked. */
    private void showFile(MeshImport read) {
        scene.set(Optional.empty());
        if (read.survey().isSkin()) {
            worker.ask(
                    () -> MeshStage.ofSurface(read.survey().source().mesh()),
                    surface -> scene.set(Optional.of(surface)),
                    this::refuse);
        }
    }

    private void repair() {
        mesh.ifPresent(read -> {
            stop();
            accept.setEnabled(false);
            repair.setEnabled(false);
            tell(Bundle.importRepairing());
            worker.ask(() -> read.survey().writeRepaired(read.isFilled()), fields::replace, this::refuse);
        });
    }

    private void tell(String text) {
        Labels.styled(outcome, "font: bold").setText(text);
    }

    private void refuse(InputException refusal) {
        Labels.caution(outcome).setText(Wording.of(refusal));
    }
}
