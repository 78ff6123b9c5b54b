package org.crumple.meshingui;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.json.JsonText;
import org.crumple.core.findings.InputException;
import org.crumple.core.mesh.Mesh;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Workbench;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/**
 * The part or solid tool that the Mesh window is about.
 *
 * @param key its dotted path
 * @param assembly that of this very text; empty while it is being meshed, and if it cannot be
 */
record Subject(CaseSession session, String text, String key, Optional<Assembly> assembly) {
    String name() {
        return nameOf(key);
    }

    static String nameOf(String key) {
        return key.substring(key.lastIndexOf('.') + 1);
    }

    static boolean isPart(String key) {
        return key.startsWith("parts.");
    }

    boolean isPart() {
        return isPart(key);
    }

    /** Of a part, the share that is solved. */
    Optional<Mesh> mesh() {
        return assembly.map(meshed -> (isPart() ? meshed.parts() : meshed.solidTools()).get(name()));
    }

    /** Makes an edit and shows the set-up, or tells the user why not. */
    void edit(String description, UnaryOperator<JsonText> change) {
        try {
            session.edit(description, change);
            showSetUp();
        } catch (InputException refusal) {
            DialogDisplayer.getDefault()
                    .notify(new NotifyDescriptor.Message(
                            Wording.toolTip(Wording.of(refusal)), NotifyDescriptor.WARNING_MESSAGE));
        }
    }

    /** In place of any run's results. */
    static void showSetUp() {
        Workbench.get().activeRun.set(Optional.empty());
    }
}
