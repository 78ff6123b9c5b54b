package org.crumple.materialsui.testdata;

import java.awt.BorderLayout;
import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.material.measured.ReadOptions;
import org.crumple.material.measured.Role;
import org.crumple.material.measured.TestRecord;
import org.crumple.widgets.forms.Dialogs;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.Notice;
import org.crumple.widgets.parameters.QuantityField;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** Shows a file's table with the columns, units and sizes that were found, and asks for those that were not. */
@Messages({
    "columnsTitle=Columns and Specimen",
    "useForAll=Use These for All Files",
    "areaLabel=Area",
    "gaugeLabel=Gauge length",
    "rateLabel=Strain rate",
    "rateHint=from the time",
    "sizesNote=Sizes are those before the test. In compression, the gauge length is the specimen's height.",
    "# {0} - the file",
    "otherFileOpen=This file is clear, but {0} is not yet."
})
public final class ColumnsPage extends Page {
    private final Fitting fitting;
    private final JComboBox<String> files = Labels.choices("data.file");
    private final JPanel fileLine = new JPanel(new BorderLayout(8, 0));
    private final RawTable table = new RawTable();
    private final List<RoleFields> roles = new ArrayList<>();
    private final QuantityField area = field("data.area", Numeric.positive(Dimension.AREA));
    private final QuantityField gauge = field("data.gauge", Numeric.positive(Dimension.LENGTH));
    private final QuantityField rate =
            Labels.hint(field("data.rate", Numeric.positive(Dimension.RATE)), Bundle.rateHint());
    private final Notice questions = new Notice("data.questions");
    private final JTextArea choices = Labels.quiet(Labels.paragraph(""));
    private List<Path> listed = List.of();

    public ColumnsPage(Fitting fitting) {
        super(Bundle.columnsTitle());
        this.fitting = fitting;
        choices.setName("data.choices");
        files.addActionListener(_ -> showFile());
        fileLine.add(files);
        fileLine.add(Dialogs.button("data.all", Bundle.useForAll(), this::copyToAll), BorderLayout.EAST);
        area.addChangeListener(
                _ -> answer(old -> new ReadOptions(old.columns(), old.units(), valueOf(area), old.gaugeLength())));
        gauge.addChangeListener(
                _ -> answer(old -> new ReadOptions(old.columns(), old.units(), old.area(), valueOf(gauge))));
        rate.addChangeListener(_ -> revise(old -> new Source(old.file(), old.options(), rate.si())));
        add(fileLine, BorderLayout.NORTH);
        add(new JScrollPane(table));
        add(answers(), BorderLayout.SOUTH);
        fitting.inputs.watch(inputs -> list(inputs.sources()));
        fitting.outcome.watch(_ -> showReading());
    }

    /** Asks for files of test data; empty if the user cancels. */
    @Messages("dataChooserTitle=Choose Test Data")
    public static List<Source> chooseFiles(Component parent, boolean several) {
        JFileChooser chooser = Dialogs.chooser(Bundle.dataChooserTitle());
        chooser.setMultiSelectionEnabled(several);
        if (chooser.showOpenDialog(parent) != JFileChooser.APPROVE_OPTION) {
            return List.of();
        }
        File[] chosen = chooser.getSelectedFiles().length > 0
                ? chooser.getSelectedFiles()
                : new File[] {chooser.getSelectedFile()};
        return Stream.of(chosen).map(file -> Source.of(file.toPath())).toList();
    }

    @Override
    public boolean isFinished() {
        return fitting.everyReading(Reading::isComplete) && sound(area, gauge, rate);
    }

    private JPanel answers() {
        Form columns = new Form();
        for (Role role : List.of(Role.FORCE, Role.STRESS, Role.STRAIN, Role.TRAVEL, Role.TIME)) {
            roles.add(new RoleFields(role, this::answer));
            columns.row(Wording.label(role.noun()), roles.getLast());
        }
        JPanel sizes = atTop(new Form()
                .row(Bundle.areaLabel(), area)
                .row(Bundle.gaugeLabel(), gauge)
                .row(Bundle.rateLabel(), rate));
        sizes.add(Labels.quiet(Labels.paragraph(Bundle.sizesNote())));
        sizes.setPreferredSize(new java.awt.Dimension(280, 1));
        JPanel panel = new JPanel(new BorderLayout(24, 10));
        panel.add(questions, BorderLayout.NORTH);
        panel.add(columns);
        panel.add(sizes, BorderLayout.EAST);
        panel.add(Labels.scrolled(choices, 4), BorderLayout.SOUTH);
        return panel;
    }

    private void list(List<Source> sources) {
        List<Path> paths = sources.stream().map(Source::file).toList();
        if (!paths.equals(listed)) {
            listed = paths;
            files.setModel(new DefaultComboBoxModel<>(
                    paths.stream().map(Path::toString).toArray(String[]::new)));
            fileLine.setVisible(paths.size() > 1);
            Form.reveal(rate, paths.size() > 1);
            showFile();
        }
    }

    private Optional<Source> source() {
        return fitting.inputs.get().sources().stream()
                .skip(Math.max(files.getSelectedIndex(), 0))
                .findFirst();
    }

    private void answer(UnaryOperator<ReadOptions> change) {
        revise(old -> old.with(change.apply(old.options())));
    }

    private void revise(UnaryOperator<Source> change) {
        source().ifPresent(shown -> fitting.setSources(fitting.inputs.get().sources().stream()
                .map(each -> each.equals(shown) ? change.apply(each) : each)
                .toList()));
    }

    private void copyToAll() {
        source().ifPresent(shown -> fitting.setSources(fitting.inputs.get().sources().stream()
                .map(each -> each.with(shown.options()))
                .toList()));
    }

    private void showFile() {
        source().ifPresent(shown -> {
            area.setWritten(written(shown.options().area(), Dimension.AREA));
            gauge.setWritten(written(shown.options().gaugeLength(), Dimension.LENGTH));
            rate.setWritten(shown.rate().map(value -> value + " 1/s").orElse(""));
        });
        showReading();
        fitting.changes.fireChange();
    }

    private static String written(OptionalDouble si, Dimension dimension) {
        return si.isPresent() ? si.getAsDouble() + " " + dimension.siSymbol() : "";
    }

    private void showReading() {
        List<Reading> readings = fitting.outcome.get().readings();
        for (Reading reading : readings) {
            if (source().equals(Optional.of(reading.source()))) {
                table.show(reading.table());
                roles.forEach(role -> role.show(reading));
                reading.record().ifPresent(this::showRecord);
                questions.tell(reading.isComplete() ? elsewhere(readings) : open(reading));
            }
        }
    }

    private void showRecord(TestRecord read) {
        UnitSystem units = Workbench.get().units.get();
        Labels.hint(area, read.area().isPresent() ? units.format(read.area().getAsDouble(), Dimension.AREA) : "");
        Labels.hint(
                gauge,
                read.gaugeLength().isPresent() ? units.format(read.gaugeLength().getAsDouble(), Dimension.LENGTH) : "");
        choices.setText(Advice.of(read.choices().stream().filter(choice -> !Advice.isAboutAnOption(choice))));
    }

    private static String elsewhere(List<Reading> readings) {
        return readings.stream()
                .filter(other -> !other.isComplete())
                .findFirst()
                .map(other -> Bundle.otherFileOpen(other.source().name()))
                .orElse("");
    }

    @Messages({
        "# {0} - a quantity",
        "askColumn=Which column holds the {0}?",
        "# {0} - a quantity",
        "askUnit=What is the unit of the {0}?",
        "askArea=What is the specimen's area?",
        "askGauge=What is the gauge length?"
    })
    private static String open(Reading reading) {
        return reading.questions().stream()
                .map(question -> switch (question.topic()) {
                    case COLUMN -> Bundle.askColumn(question.role().noun());
                    case UNIT -> Bundle.askUnit(question.role().noun());
                    case AREA -> Bundle.askArea();
                    case GAUGE_LENGTH -> Bundle.askGauge();
                })
                .distinct()
                .collect(Collectors.joining(" ", reading.problem(), ""));
    }
}
