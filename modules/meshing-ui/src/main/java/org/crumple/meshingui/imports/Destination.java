package org.crumple.meshingui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComboBox;
import javax.swing.JTextArea;
import org.crumple.cases.draft.Additions;
import org.crumple.cases.draft.CaseFolder;
import org.crumple.cases.draft.Draft;
import org.crumple.cases.draft.MeshImport;
import org.crumple.cases.edit.TemplateAsCustom;
import org.crumple.cases.json.JsonText;
import org.crumple.core.findings.InputException;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Evaluation;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** Asks what an imported mesh becomes, and makes it that. */
@Messages({
    "becomes=Becomes",
    "asPart=A part",
    "asTool=A rigid tool",
    "asSpecimen=The specimen of a new test",
    "importMaterial=Material",
    "toolConverts=The test becomes a custom test, which can hold more tools.",
    "specimenSaved=An axial press test is saved beside the file, for you to change.",
    "importEdit=import of a mesh"
})
final class Destination {
    private final Optional<CaseSession> session = Workbench.get().activeCase.get();
    private final List<Role> roles = new ArrayList<>();
    private final JComboBox<String> role = Labels.choices("import.role");
    private final JComboBox<String> material = Labels.choices("import.material");
    private final JTextArea note = Labels.paragraph("");

    private enum Role {
        PART,
        TOOL,
        SPECIMEN
    }

    /** The listener hears when the choice changes. */
    Destination(Runnable listener) {
        Optional<JsonText> json = session.flatMap(CaseSession::json);
        json.map(Additions::materialsOf).orElse(List.of()).forEach(material::addItem);
        if (material.getItemCount() > 0) {
            offer(Role.PART, Bundle.asPart());
        }
        if (json.flatMap(this::readyForTools).isPresent()) {
            offer(Role.TOOL, Bundle.asTool());
        }
        offer(Role.SPECIMEN, Bundle.asSpecimen());
        role.addActionListener(_ -> {
            explain();
            listener.run();
        });
    }

    void addTo(Form form) {
        form.row(Bundle.becomes(), role).note(note).row(Bundle.importMaterial(), material);
        explain();
    }

    boolean isTool() {
        return role() == Role.TOOL;
    }

    void receive(MeshImport mesh) {
        switch (role()) {
            case PART ->
                add(json -> Additions.part(
                        json, session.orElseThrow().path(), mesh, material.getItemAt(material.getSelectedIndex())));
            case TOOL ->
                add(json -> Additions.tool(
                        readyForTools(json).orElse(json), session.orElseThrow().path(), mesh));
            case SPECIMEN -> {
                Draft draft = Draft.DEFAULT.shaped("file").from(Optional.of(mesh));
                Path folder = mesh.survey().file().resolveSibling("");
                Importers.create(() -> new CaseFolder(folder).create(draft.title(), draft.text(folder)));
            }
        }
    }

    private void add(Function<JsonText, Additions.Added> addition) {
        try {
            session.flatMap(CaseSession::json).map(addition).ifPresent(added -> {
                session.orElseThrow().edit(Bundle.importEdit(), _ -> added.json());
                Workbench.get().activeRun.set(Optional.empty());
                Workbench.get().selectedKey.set(added.key());
            });
        } catch (InputException refusal) {
            Importers.tell(Wording.of(refusal));
        }
    }

    /** A template can be spelt out only once it has been meshed. */
    private Optional<JsonText> readyForTools(JsonText json) {
        if (Additions.takesTools(json)) {
            return Optional.of(json);
        }
        Evaluation evaluation = session.orElseThrow().evaluation().get();
        try {
            return evaluation
                    .assembly()
                    .filter(_ -> evaluation.text().equals(json.text()))
                    .map(assembly -> TemplateAsCustom.convert(json, assembly.setup()));
        } catch (InputException _) {
            return Optional.empty();
        }
    }

    private void offer(Role offered, String label) {
        roles.add(offered);
        role.addItem(label);
    }

    private Role role() {
        return roles.get(role.getSelectedIndex());
    }

    private void explain() {
        boolean converts = isTool()
                && session.flatMap(CaseSession::json)
                        .filter(Additions::takesTools)
                        .isEmpty();
        note.setText(converts ? Bundle.toolConverts() : Bundle.specimenSaved());
        note.setVisible(converts || role() == Role.SPECIMEN);
        Form.reveal(material, role() == Role.PART);
    }
}
