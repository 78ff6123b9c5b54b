package org.crumple.postui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GridLayout;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import org.crumple.core.units.UnitSystem;
import org.crumple.post.Encounter;
import org.crumple.post.Graph;
import org.crumple.post.Headline;
import org.crumple.post.HistoryPlot;
import org.crumple.results.Summary;
import org.crumple.widgets.chart.ChartView;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.RunSession;
import org.crumple.workbench.Workbench;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;

/** One plot of a run at a time, with its cursor and the run's figures. */
@Messages({
    "fit=Fit",
    "fitHelp=Show the whole plot again",
    "export=Export",
    "exportPicture=Picture (PNG)...",
    "exportData=Data (CSV)...",
    "pngFiles=PNG pictures",
    "csvFiles=CSV tables",
    "chartHelp=Click or drag to move through the test. Scroll, or drag with Shift, to zoom.",
    "# {0} - the reason",
    "stopped=Incomplete. {0}",
    "# {0} - a warning and its remedy",
    "doubt=Warning: {0}"
})
final class PlotsPanel extends JPanel {
    private static final int GAP = 6;

    private final JComboBox<View> chooser = new JComboBox<>();
    private final ChartView chart = new ChartView();
    private final PlotCursor cursor = new PlotCursor(chart);
    private final FiguresPanel figures = new FiguresPanel();
    private final JLabel name = Labels.strong("plotRun");
    private final JLabel trouble = Labels.warning("plotTrouble");
    private final JPanel warnings = new JPanel(new GridLayout(0, 1));
    private List<String> warned = List.of();
    private @Nullable Shown shown;

    /** The plot that the user last chose, which is kept from run to run. */
    private Optional<HistoryPlot.Kind> chosen = Optional.empty();

    private record Shown(Path folder, RunSession.Contents contents, List<HistoryPlot> plots) {}

    PlotsPanel() {
        super(new BorderLayout());
        setName("plotsPanel");
        chart.setName("plotChart");
        chooser.setName("plotChooser");
        chooser.setMaximumRowCount(HistoryPlot.Kind.values().length);
        warnings.setVisible(false);
        cursor.readout.setToolTipText(Bundle.chartHelp());
        add(stack(name, trouble, warnings, tools()), BorderLayout.NORTH);
        add(chart);
        add(stack(cursor.readout, figures), BorderLayout.SOUTH);
        chooser.addActionListener(_ -> {
            chosen = Optional.of(chooser.getItemAt(chooser.getSelectedIndex()).kind);
            chart.zoom.set(Optional.empty());
            redraw();
        });
        Workbench.get().units.watch(_ -> redraw());
    }

    /** Forgets the run, but not the choice of plot. */
    void clear() {
        shown = null;
        chart.zoom.set(Optional.empty());
    }

    /** Returns whether there is anything to plot. */
    boolean show(Path folder, RunSession.Contents contents) {
        List<HistoryPlot> plots = HistoryPlot.allOf(contents.history());
        if (plots.isEmpty()) {
            return false;
        }
        shown = new Shown(folder, contents, plots);
        offer(
                plots.stream().map(plot -> new View(plot.kind())).toList(),
                encounterOf(contents).isPresent());
        warn(contents.warnings());
        name.setText(String.valueOf(folder.getFileName()));
        Optional<String> reason = contents.summary().map(Summary::message).map(Bundle::stopped);
        trouble.setText(reason.orElse(""));
        trouble.setToolTipText(reason.orElse(null));
        trouble.setVisible(reason.isPresent());
        redraw();
        return true;
    }

    /** A line for each; its tool tip has the rest. */
    private void warn(List<String> latest) {
        if (!latest.equals(warned)) {
            warned = latest;
            warnings.removeAll();
            for (String warning : latest) {
                JLabel line = Labels.caution("plotWarning");
                line.setText(Bundle.doubt(warning));
                line.setToolTipText(Wording.toolTip(warning));
                warnings.add(line);
            }
            warnings.setVisible(!latest.isEmpty());
            warnings.revalidate();
        }
    }

    private static Optional<Encounter> encounterOf(RunSession.Contents contents) {
        return Encounter.of(contents.history(), contents.summary());
    }

    /** Until the user chooses, an encounter opens on its energies, and any other run on its first plot. */
    private void offer(List<View> views, boolean encounter) {
        if (!views.equals(IntStream.range(0, chooser.getItemCount())
                .mapToObj(chooser::getItemAt)
                .toList())) {
            DefaultComboBoxModel<View> model = new DefaultComboBoxModel<>(views.toArray(View[]::new));
            model.setSelectedItem(chosen.map(View::new)
                    .filter(views::contains)
                    .or(() -> Optional.of(new View(HistoryPlot.Kind.ENERGY))
                            .filter(view -> encounter && views.contains(view)))
                    .orElse(views.getFirst()));
            chooser.setModel(model);
        }
    }

    private void redraw() {
        if (shown != null) {
            HistoryPlot plot = shown.plots.get(chooser.getSelectedIndex());
            Graph graph = plot.graph();
            chart.show(graph);
            cursor.follow(plot.track(graph));
            figures.show(
                    Headline.of(plot.history(), shown.contents.summary()),
                    encounterOf(shown.contents),
                    Workbench.get().units.get());
        }
    }

    private JComponent tools() {
        JButton fit = new JButton(Bundle.fit());
        fit.setName("fitPlot");
        fit.setToolTipText(Bundle.fitHelp());
        fit.addActionListener(_ -> chart.zoom.set(Optional.empty()));
        chart.zoom.watch(area -> fit.setEnabled(area.isPresent()));
        JButton export = new JButton(Bundle.export());
        export.setName("exportPlot");
        export.addActionListener(_ -> {
            if (shown != null) {
                exports(shown).show(export, 0, export.getHeight());
            }
        });
        Box tools = Box.createHorizontalBox();
        List.of(chooser, Box.createHorizontalStrut(GAP), fit, Box.createHorizontalStrut(GAP), export)
                .forEach(tools::add);
        return tools;
    }

    /** What is exported is what showed when the menu opened, however the run goes on. */
    private JPopupMenu exports(Shown run) {
        HistoryPlot plot = run.plots.get(chooser.getSelectedIndex());
        UnitSystem units = Workbench.get().units.get();
        Optional<Rectangle2D> zoom = chart.zoom.get();
        String title = run.contents.summary().map(Summary::title).orElse(name.getText());
        Path suggestion = run.folder.resolveSibling(name.getText().replaceFirst("\\.run$", "") + "-"
                + plot.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        PlotExport picture = new PlotExport(Bundle.pngFiles(), "png", file -> plot.writePng(file, units, title, zoom));
        PlotExport data = new PlotExport(Bundle.csvFiles(), "csv", file -> plot.writeCsv(file, units));
        JPopupMenu menu = new JPopupMenu();
        menu.add(Bundle.exportPicture()).addActionListener(_ -> picture.askAndWrite(getRootPane(), suggestion));
        menu.add(Bundle.exportData()).addActionListener(_ -> data.askAndWrite(getRootPane(), suggestion));
        return menu;
    }

    private static JComponent stack(JComponent... rows) {
        Box stack = Box.createVerticalBox();
        stack.setBorder(BorderFactory.createEmptyBorder(GAP, 10, 0, 10));
        for (JComponent row : rows) {
            row.setAlignmentX(Component.LEFT_ALIGNMENT);
            row.setBorder(BorderFactory.createEmptyBorder(0, 0, GAP, 0));
            stack.add(row);
        }
        return stack;
    }

    /** An item of the chooser. */
    @Messages({
        "forceExtension=Force against extension",
        "forceStroke=Force against stroke",
        "forceTime=Forces against time",
        "displacement=Displacements",
        "speed=Speed",
        "energy=Energy balance",
        "partEnergy=Energy by part",
        "acceleration=Accelerations",
        "sectionForce=Section forces",
        "momentum=Linear momentum",
        "angularMomentum=Angular momentum"
    })
    private record View(HistoryPlot.Kind kind) {
        @Override
        public String toString() {
            return switch (kind) {
                case FORCE_EXTENSION -> Bundle.forceExtension();
                case FORCE_STROKE -> Bundle.forceStroke();
                case FORCE -> Bundle.forceTime();
                case DISPLACEMENT -> Bundle.displacement();
                case SPEED -> Bundle.speed();
                case PART_ENERGY -> Bundle.partEnergy();
                case ACCELERATION -> Bundle.acceleration();
                case SECTION_FORCE -> Bundle.sectionForce();
                case ENERGY -> Bundle.energy();
                case MOMENTUM -> Bundle.momentum();
                case ANGULAR_MOMENTUM -> Bundle.angularMomentum();
            };
        }
    }
}
