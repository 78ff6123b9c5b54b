package org.crumple.meshingui.imports;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Insets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.crumple.cases.deck.lowering.Conversion;
import org.crumple.cases.draft.CaseFolder;
import org.crumple.core.findings.InputException;
import org.crumple.widgets.forms.Background;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.TextChanges;
import org.crumple.widgets.parameters.Wording;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.util.NbBundle.Messages;

/** Converts a deck in memory, and shows its units and report. Nothing is written until the user agrees. */
@Messages({
    "# {0} - the file",
    "deckTitle=Convert {0} to a Case",
    "deckUnits=Units",
    "deckInferred=Infer from the deck",
    "deckFolder=Save in",
    "deckAccept=Open as a Case",
    "deckMeshOnly=Import Its Mesh…",
    "deckReading=Reading…",
    "deckRefused=This deck cannot be converted. The reasons are below.",
    "# {0} - the system and the reason",
    "deckUnclear={0}. Check this: with the wrong units, every result is wrong.",
    "# {0} - the file",
    "deckSavedAs=As {0}, with a folder of meshes. The deck is left as it is.",
    "# {0} - the reason",
    "deckNotWritten=The case could not be written: {0}.",
    "deckNotWrittenRemedy=Open the deck again, and choose another folder."
})
final class DeckDialog extends JPanel {
    /** Any other can be typed. */
    private static final List<String> SYSTEMS =
            List.of("mm-t-s", "m-kg-s", "mm-kg-ms", "mm-g-ms", "cm-g-us", "in-lbf-s");

    private final Path deck;
    private final JComboBox<String> units = Labels.choices("deck.units");
    private final JTextArea reason = Labels.paragraph("");
    private final JTextField folder = new JTextField(10);
    private final JTextArea savedAs = Labels.paragraph("");
    private final ReportView report = new ReportView();
    private final JButton accept = new JButton(Bundle.deckAccept());
    private final Background converter = new Background();
    private final Background namer = new Background();
    private Optional<Conversion> conversion = Optional.empty();
    private Optional<Path> target = Optional.empty();
    private Optional<String> convertedIn = Optional.empty();

    private DeckDialog(Path deck) {
        super(new BorderLayout(0, 10));
        this.deck = deck;
        reason.setName("deck.reason");
        folder.setName("deck.folder");
        accept.setName("deck.accept");
        units.addItem(Bundle.deckInferred());
        SYSTEMS.forEach(units::addItem);
        units.setEditable(true);
        units.addActionListener(_ -> convert());
        folder.getDocument().addDocumentListener(new TextChanges(this::name));
        report.setMargin(new Insets(6, 8, 6, 8));
        add(
                new Form()
                        .row(Bundle.deckUnits(), units)
                        .note(reason)
                        .row(Bundle.deckFolder(), folder)
                        .note(savedAs),
                BorderLayout.NORTH);
        add(new JScrollPane(report));
        setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        setPreferredSize(new Dimension(760, 480));
        folder.setText(deck.resolveSibling("").toString());
        convert();
    }

    static void ask(Path deck) {
        DeckDialog page = new DeckDialog(deck);
        DialogDescriptor dialog = new DialogDescriptor(
                page,
                Bundle.deckTitle(deck.getFileName()),
                true,
                new Object[] {page.accept, DialogDescriptor.CANCEL_OPTION},
                page.accept,
                DialogDescriptor.DEFAULT_ALIGN,
                null,
                null);
        dialog.setAdditionalOptions(new Object[] {Bundle.deckMeshOnly()});
        Object answer = DialogDisplayer.getDefault().notify(dialog);
        page.converter.cancel();
        if (Bundle.deckMeshOnly().equals(answer)) {
            MeshDialog.ask(Optional.of(deck));
        } else if (page.accept.equals(answer)) {
            page.conversion.ifPresent(
                    converted -> page.target.ifPresent(file -> Importers.create(() -> write(converted, file))));
        }
    }

    private static Path write(Conversion converted, Path file) {
        try {
            return converted.writeTo(file).path();
        } catch (IOException refusal) {
            throw new InputException(
                    Bundle.deckNotWritten(String.valueOf(refusal.getMessage())), Bundle.deckNotWrittenRemedy());
        }
    }

    private void convert() {
        String chosen = String.valueOf(units.getSelectedItem()).strip();
        // The list also fires when it loses the focus, which must not disable the button that takes it.
        if (convertedIn.equals(Optional.of(chosen))) {
            return;
        }
        convertedIn = Optional.of(chosen);
        conversion = Optional.empty();
        allow();
        Labels.quiet(reason).setText(Bundle.deckReading());
        converter.cancel();
        converter.ask(
                () -> Conversion.of(deck, chosen.isEmpty() || chosen.equals(Bundle.deckInferred()) ? null : chosen),
                this::show,
                refusal -> {
                    Labels.caution(reason).setText(Bundle.deckRefused());
                    report.showFindings(refusal.findings());
                });
    }

    private void show(Conversion converted) {
        conversion = Optional.of(converted);
        if (converted.hasClearUnits()) {
            Labels.quiet(reason).setText(converted.units() + ".");
        } else {
            Labels.caution(reason).setText(Bundle.deckUnclear(converted.units()));
        }
        report.showEntries(converted.entries());
        allow();
    }

    private void name() {
        String typed = folder.getText();
        String stem = String.valueOf(deck.getFileName()).replaceFirst("\\.[^.]*$", "");
        target = Optional.empty();
        allow();
        namer.ask(
                () -> CaseFolder.parse(typed, Path.of(System.getProperty("user.home")))
                        .fileFor(stem, Conversion::meshFolder),
                file -> {
                    target = Optional.of(file);
                    Labels.quiet(savedAs).setText(Bundle.deckSavedAs(file.getFileName()));
                    allow();
                },
                refusal -> Labels.caution(savedAs).setText(Wording.of(refusal)));
    }

    private void allow() {
        accept.setEnabled(conversion.isPresent() && target.isPresent());
    }
}
