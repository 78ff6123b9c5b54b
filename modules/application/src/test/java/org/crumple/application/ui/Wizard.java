package org.crumple.application.ui;

import java.nio.file.Path;
import java.util.Map;
import org.crumple.cases.draft.TestKind;
import org.crumple.workbench.CaseSession;

/** Goes through the New Test wizard, in the order of its pages. */
final class Wizard {
    private static final String NEXT = "Next >";

    private Wizard() {}

    static void open(TestKind kind) {
        Ui.menu("File", "New Test");
        Ui.press("wizard.kind." + kind.name());
    }

    /** From the first page, types the dimensions of the suggested shape and keeps the suggested material. */
    static void toLoading(String shape, Map<String, String> dimensions) {
        Ui.press(NEXT);
        dimensions.forEach((key, text) -> Ui.type("wizard." + shape + "." + key, text));
        Ui.press(NEXT);
        Ui.press(NEXT);
    }

    /** From the page of loading. */
    static CaseSession finishAs(String title, Path folder) {
        Ui.press(NEXT);
        Ui.type("wizard.title", title);
        Ui.type("wizard.folder", folder.toString());
        Ui.press("Finish");
        return Ui.active(folder.resolve(title + ".json"));
    }
}
