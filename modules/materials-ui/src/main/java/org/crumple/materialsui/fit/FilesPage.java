package org.crumple.materialsui.fit;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JScrollPane;
import org.crumple.materialsui.testdata.ColumnsPage;
import org.crumple.materialsui.testdata.Fitting;
import org.crumple.materialsui.testdata.Page;
import org.crumple.materialsui.testdata.Reading;
import org.crumple.materialsui.testdata.Source;
import org.crumple.widgets.forms.Dialogs;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.Notice;
import org.openide.util.NbBundle.Messages;

/** Asks which files to fit, and what kind of test they hold. */
@Messages({
    "filesTitle=Files",
    "filesHint=Choose a testing machine's export: Instron, Zwick, Shimadzu, or any table of force or stress against travel or strain."
            + " Several tests of one material at different speeds also give its rate effect.",
    "addFiles=Add Files…",
    "removeFile=Remove",
    "solidKind=A metal or a polymer, from tension or compression",
    "foamKind=A crushable foam, from compression"
})
final class FilesPage extends Page {
    private final Fitting fitting;
    private final JList<String> list = new JList<>();

    FilesPage(Fitting fitting) {
        super(Bundle.filesTitle());
        this.fitting = fitting;
        list.setName("fit.files");
        list.setCellRenderer(Labels.plainItems());
        JButton remove = Dialogs.button("fit.remove", Bundle.removeFile(), this::removeChosen);
        remove.setEnabled(false);
        list.addListSelectionListener(_ -> remove.setEnabled(!list.isSelectionEmpty()));
        Notice notice = new Notice("fit.unreadable");
        Form kinds = new Form().wide(notice);
        ButtonGroup group = new ButtonGroup();
        for (boolean foam : new boolean[] {false, true}) {
            JRadioButton kind = new JRadioButton(foam ? Bundle.foamKind() : Bundle.solidKind(), !foam);
            kind.setName(foam ? "fit.foam" : "fit.solid");
            kind.addActionListener(_ ->
                    fitting.choose(options -> Fitting.withUsualLaws(options).withFoam(foam)));
            group.add(kind);
            kinds.wide(kind);
        }
        JPanel buttons = new JPanel(new GridLayout(2, 1, 0, 6));
        buttons.add(Dialogs.button("fit.add", Bundle.addFiles(), this::addChosen));
        buttons.add(remove);
        add(Labels.scrolled(Labels.paragraph(Bundle.filesHint()), 2), BorderLayout.NORTH);
        add(new JScrollPane(list));
        add(atTop(buttons), BorderLayout.EAST);
        add(kinds, BorderLayout.SOUTH);
        fitting.inputs.watch(inputs -> list.setListData(inputs.sources().stream()
                .map(source -> source.file().toString())
                .toArray(String[]::new)));
        fitting.outcome.watch(outcome -> notice.tell(outcome.readings().stream()
                .filter(reading -> reading.table().isEmpty())
                .map(Reading::problem)
                .findFirst()
                .orElse("")));
    }

    @Override
    public boolean isFinished() {
        return fitting.everyReading(reading -> reading.table().isPresent());
    }

    private void addChosen() {
        Map<Path, Source> sources = new LinkedHashMap<>();
        Stream.concat(fitting.inputs.get().sources().stream(), ColumnsPage.chooseFiles(this, true).stream())
                .forEach(source -> sources.putIfAbsent(source.file(), source));
        fitting.setSources(List.copyOf(sources.values()));
    }

    private void removeChosen() {
        List<String> chosen = list.getSelectedValuesList();
        List<Source> kept = fitting.inputs.get().sources().stream()
                .filter(source -> !chosen.contains(source.file().toString()))
                .toList();
        // A lone file has no field for its rate.
        fitting.setSources(
                kept.size() == 1
                        ? List.of(new Source(
                                kept.getFirst().file(), kept.getFirst().options(), Optional.empty()))
                        : kept);
    }
}
