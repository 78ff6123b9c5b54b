package org.crumple.widgets.forms;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.crumple.cases.library.UserLibrary;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.units.Dimension;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.widgets.parameters.Notice;
import org.crumple.widgets.parameters.TextChanges;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** The catalogue and the user's library as a list to search, with the curve and the source of the material that is chosen. */
@Messages({
    "searchMaterials=Search",
    "# {0} - the description",
    "# {1} - the model",
    "# {2} - the density",
    "# {3} - the source",
    "catalogueDetails={0} ({1}, {2}).\nSource: {3}"
})
public final class CatalogueBrowser extends JPanel {
    private static final int PREVIEW_WIDTH = 380;
    private static final int PREVIEW_HEIGHT = 240;

    private final JTextField search = new JTextField();
    private final MaterialList list = new MaterialList();
    private final Notice notice = new Notice("catalogue.notice");
    private final JPanel preview = new JPanel(new BorderLayout(0, 8));
    private final MaterialView view = new MaterialView();
    private final JTextArea details = Labels.quiet(Labels.paragraph(""));
    private final JScrollPane detailsPane = Labels.scrolled(details, 4);
    private final Background library = new Background();
    private final Consumer<CatalogueEntry> listener;
    private List<CatalogueEntry> own = List.of();
    private CatalogueEntry chosen;

    private record Shelf(List<CatalogueEntry> entries, List<Finding> warnings) {}

    /** The listener hears of the user's choices only. */
    public CatalogueBrowser(CatalogueEntry first, Consumer<CatalogueEntry> listener) {
        super(new BorderLayout(12, 8));
        this.listener = listener;
        chosen = first;
        search.setName("catalogue.search");
        Labels.hint(search, Bundle.searchMaterials()).putClientProperty("JTextField.showClearButton", true);
        search.getDocument().addDocumentListener(new TextChanges(this::fill));
        list.addListSelectionListener(
                _ -> Optional.ofNullable(list.getSelectedValue()).ifPresent(this::pick));
        details.setName("catalogue.details");

        JPanel finder = new JPanel(new BorderLayout(0, 6));
        finder.add(search, BorderLayout.NORTH);
        finder.add(new JScrollPane(list));
        finder.add(notice, BorderLayout.SOUTH);
        preview.add(view);
        preview.add(detailsPane, BorderLayout.SOUTH);
        preview.setPreferredSize(new java.awt.Dimension(PREVIEW_WIDTH, PREVIEW_HEIGHT));
        add(finder);
        add(preview, BorderLayout.SOUTH);
        fill();
        describe();
        readLibrary(() -> {});
    }

    /** Puts the curve beside the list instead of under it. */
    public CatalogueBrowser wide() {
        add(preview, BorderLayout.EAST);
        detailsPane.setPreferredSize(new java.awt.Dimension(1, 2 * detailsPane.getPreferredSize().height));
        return this;
    }

    public void choose(CatalogueEntry entry) {
        if (!entry.equals(chosen)) {
            chosen = entry;
            list.setSelectedValue(entry, true);
            describe();
        }
    }

    public CatalogueEntry chosen() {
        return chosen;
    }

    /** Reads the library again, and chooses the material of this name in it. */
    public void revealOwn(String name) {
        search.setText("");
        readLibrary(
                () -> own.stream().filter(entry -> entry.name().equals(name)).forEach(this::pick));
    }

    private void readLibrary(Runnable then) {
        library.ask(
                CatalogueBrowser::shelf,
                shelf -> {
                    own = shelf.entries;
                    notice.tell(shelf.warnings.stream()
                            .limit(2)
                            .map(warning -> warning.place() + ": " + warning.message())
                            .collect(Collectors.joining("\n")));
                    fill();
                    then.run();
                },
                refusal -> notice.tell(Wording.of(refusal)));
    }

    private static Shelf shelf() {
        Findings warnings = new Findings();
        List<CatalogueEntry> entries = UserLibrary.installed().list(warnings).stream()
                .map(UserLibrary.Stored::entry)
                .toList();
        return new Shelf(entries, warnings.all());
    }

    private void fill() {
        List<CatalogueEntry> found = list.fill(own, search.getText());
        if (found.contains(chosen)) {
            list.setSelectedValue(chosen, true);
        } else if (!found.isEmpty() && !search.getText().isBlank()) {
            pick(found.getFirst());
        }
    }

    private void pick(CatalogueEntry entry) {
        if (!entry.equals(chosen)) {
            choose(entry);
            listener.accept(entry);
        }
    }

    private void describe() {
        view.show(chosen);
        details.setText(Bundle.catalogueDetails(
                chosen.description().isBlank() ? chosen.name() : chosen.description(),
                chosen.model(),
                Workbench.get().units.get().format(chosen.material().density(), Dimension.DENSITY),
                chosen.source().isBlank() ? Bundle.noSource() : chosen.source()));
    }
}
