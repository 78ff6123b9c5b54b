package org.crumple.viewport;

import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.cases.json.JsonText;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Named;
import org.crumple.core.units.Dimension;
import org.crumple.render.stage.FaceChoice;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Workbench;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbBundle.Messages;

/** Asks for a name, and stores the chosen faces under it. */
@Messages({
    "SetMaker_title=Make Set",
    "SetMaker_name=&Name:",
    "# {0} - number",
    "SetMaker_suggestion=faces {0}",
    "SetMaker_taken=There is already a set of that name. Choose another.",
    "SetMaker_undo=Make Set"
})
final class SetMaker {
    private static final String SETS = "test.sets.";

    private SetMaker() {}

    /** Whether the set was made; it is then selected. */
    static boolean ask(CaseSession session, FaceChoice faces) {
        Optional<JsonText> json = session.json();
        if (json.isEmpty()) {
            return false;
        }
        NotifyDescriptor.InputLine question =
                new NotifyDescriptor.InputLine(Bundle.SetMaker_name(), Bundle.SetMaker_title());
        question.setInputText(IntStream.iterate(1, number -> number + 1)
                .mapToObj(Bundle::SetMaker_suggestion)
                .filter(name -> json.get().root().find(SETS + name).isEmpty())
                .findFirst()
                .orElseThrow());
        while (NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(question))) {
            try {
                String key = SETS + Named.checkedName(question.getInputText().strip());
                if (json.get().root().find(key).isEmpty()) {
                    String set = faces.json(Workbench.get().units.get().unitFor(Dimension.LENGTH));
                    session.edit(
                            Bundle.SetMaker_undo(),
                            text -> text.withRoomIn("test.sets").with(key, set));
                    Workbench.get().selectedKey.set(key);
                    return true;
                }
                tell(Bundle.SetMaker_taken());
            } catch (InputException refusal) {
                Finding fault = refusal.findings().getFirst();
                tell(fault.message() + "\n" + fault.remedy());
            }
        }
        return false;
    }

    private static void tell(String message) {
        NotifyDescriptor dialog = new NotifyDescriptor.Message(message, NotifyDescriptor.WARNING_MESSAGE);
        dialog.setTitle(Bundle.SetMaker_title());
        DialogDisplayer.getDefault().notify(dialog);
    }
}
