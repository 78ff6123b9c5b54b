package org.crumple.materialsui.library;

import java.awt.BorderLayout;
import java.util.function.Consumer;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.crumple.cases.library.UserLibrary;
import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Node;
import org.crumple.material.catalogue.Catalogue;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.widgets.forms.Background;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.parameters.Notice;
import org.crumple.widgets.parameters.TextChanges;
import org.crumple.widgets.parameters.Wording;
import org.openide.util.NbBundle.Messages;

/** The name and description of a material that is about to be kept, and what stands in the way of that name. */
@Messages({
    "nameLabel=Name",
    "descriptionLabel=Description",
    "nameInCatalogue=The catalogue has a material of this name. Give yours another.",
    "nameReplaces=This replaces the material of that name in your library."
})
public final class EntryFields extends JPanel {
    private final JTextField name = new JTextField(24);
    private final JTextField description = new JTextField(24);
    private final Notice notice = new Notice("entry.notice");
    private final Background clash = new Background();
    private final Consumer<Boolean> listener;
    private boolean forLibrary = true;
    private boolean usable;

    /** The listener is told whether the name can be used, whenever that may have changed. */
    public EntryFields(Consumer<Boolean> listener) {
        super(new BorderLayout(0, 8));
        this.listener = listener;
        name.setName("entry.name");
        description.setName("entry.description");
        name.getDocument().addDocumentListener(new TextChanges(this::check));
        add(new Form().row(Bundle.nameLabel(), name).row(Bundle.descriptionLabel(), description), BorderLayout.NORTH);
        add(notice, BorderLayout.SOUTH);
    }

    public void suggest(String newName, String newDescription) {
        description.setText(newDescription);
        name.setText(newName);
    }

    /** In a case, a name that is taken is simply given a number. */
    public void setForLibrary(boolean library) {
        forLibrary = library;
        check();
    }

    public boolean isUsable() {
        return usable;
    }

    public CatalogueEntry entry(Node.Fields declaration) {
        return new CatalogueEntry(name.getText().strip(), description.getText().strip(), declaration);
    }

    private void check() {
        String typed = name.getText().strip();
        boolean library = forLibrary;
        usable = false;
        listener.accept(usable);
        clash.ask(
                () -> warningFor(typed, library),
                warning -> report(true, warning),
                refusal -> report(false, Wording.of(refusal)));
    }

    private static String warningFor(String typed, boolean library) {
        Named.checkedName(typed);
        if (library && Catalogue.ALL.stream().anyMatch(entry -> entry.name().equals(typed))) {
            throw new InputException(Bundle.nameInCatalogue(), "");
        }
        return library && UserLibrary.installed().ownFile(typed).isPresent() ? Bundle.nameReplaces() : "";
    }

    private void report(boolean allowed, String message) {
        usable = allowed;
        notice.tell(message);
        listener.accept(usable);
    }
}
