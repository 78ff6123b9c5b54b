package org.crumple.materialsui.tester;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.crumple.core.findings.InputException;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.crumple.material.tester.Response;
import org.crumple.materialsui.library.CaseMaterials;
import org.crumple.materialsui.testdata.ColumnsPage;
import org.crumple.materialsui.testdata.Fitting;
import org.crumple.materialsui.testdata.Source;
import org.crumple.post.Graph;
import org.crumple.widgets.chart.ChartView;
import org.crumple.widgets.chart.ResponseGraphs;
import org.crumple.widgets.forms.Background;
import org.crumple.widgets.forms.Dialogs;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.Notice;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Tests one point of the selected material, again after every edit, and draws that over a measured curve. */
@TopComponent.Description(
        preferredID = TesterWindow.ID,
        iconBase = "org/crumple/materialsui/tester/tester.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "plots", openAtStartup = false, position = 200)
@TopComponent.OpenActionRegistration(displayName = "#testerTitle", preferredID = TesterWindow.ID)
@ActionID(category = "Window", id = "org.crumple.materialsui.TesterWindow")
@ActionReference(path = "Menu/Window", position = 265)
@Messages({
    "testerTitle=Material Tester",
    "noMaterial=Open a case, and select a material.",
    "engineeringBox=Engineering",
    "engineeringTip=Force over first area, against change of length over first length.",
    "loadMeasured=Measured Curve…",
    "dropMeasured=Remove Curve",
    "measuredTitle=Measured Curve",
    "drawMeasured=Draw",
    "# {0} - the material",
    "# {1} - the file",
    "overMeasured={0}, over {1}",
    "endsBroken=The curve ends where the material fails.",
    "endsUnstable=The curve ends where the material can no longer be held in balance.",
    "neckingNote=One point cannot neck, so past the peak it parts from a specimen's curve."
})
public final class TesterWindow extends TopComponent {
    static final String ID = "MaterialTester";

    private final JLabel heading = Labels.styled(Labels.plain(""), "font: bold");
    private final LoadingFields fields = new LoadingFields(this::test);
    private final Notice notice = new Notice("tester.notice");
    private final ChartView chart = new ChartView();
    private final JTextArea remark = Labels.quiet(Labels.paragraph(""));
    private final JCheckBox engineering = new JCheckBox(Bundle.engineeringBox());
    private final JButton measure = Dialogs.button("tester.measured", Bundle.loadMeasured(), this::loadOrDrop);
    private final JPanel body = new JPanel(new BorderLayout(0, 6));
    private final Background worker = new Background();
    private List<Watched.Watch> watches = List.of();
    private Watched.Watch textWatch = () -> {};
    private Optional<CatalogueEntry> material = Optional.empty();
    private Optional<MeasuredCurve> measured = Optional.empty();
    private List<Object> subject = List.of();

    public TesterWindow() {
        setName(Bundle.testerTitle());
        setLayout(new BorderLayout(0, 8));
        setBorder(BorderFactory.createEmptyBorder(8, 8, 6, 8));
        setMinimumSize(new java.awt.Dimension(200, 200));
        chart.setName("tester.chart");
        heading.setName("tester.heading");
        engineering.setName("tester.engineering");
        engineering.setToolTipText(Bundle.engineeringTip());
        engineering.addActionListener(_ -> test());
        JPanel buttons = new JPanel(new BorderLayout());
        buttons.add(engineering, BorderLayout.WEST);
        buttons.add(measure, BorderLayout.EAST);
        JPanel plot = new JPanel(new BorderLayout(0, 4));
        plot.add(notice, BorderLayout.NORTH);
        plot.add(chart);
        plot.add(remark, BorderLayout.SOUTH);
        body.add(fields, BorderLayout.NORTH);
        body.add(plot);
        body.add(buttons, BorderLayout.SOUTH);
        add(heading, BorderLayout.NORTH);
        add(body);
    }

    /** Brings the tester to the front. */
    public static TesterWindow reveal() {
        TesterWindow window = (TesterWindow) WindowManager.getDefault().findTopComponent(ID);
        window.open();
        window.requestVisible();
        return window;
    }

    /** Draws a measured curve, or none, and goes back to the path and strain that suit it. */
    public void compareWith(Optional<MeasuredCurve> curve) {
        measured = curve;
        measure.setText(curve.isPresent() ? Bundle.dropMeasured() : Bundle.loadMeasured());
        engineering.setSelected(curve.isPresent());
        engineering.setEnabled(curve.isEmpty());
        fields.clear();
        test();
    }

    @Override
    protected void componentOpened() {
        // A change of theme reaches only the windows that are open.
        SwingUtilities.updateComponentTreeUI(this);
        Workbench workbench = Workbench.get();
        watches = List.of(
                workbench.activeCase.watch(this::followCase),
                workbench.selectedKey.watch(_ -> follow()),
                workbench.units.watch(_ -> test()));
    }

    @Override
    protected void componentClosed() {
        watches.forEach(Watched.Watch::stop);
        textWatch.stop();
    }

    private void followCase(Optional<CaseSession> active) {
        textWatch.stop();
        active.ifPresentOrElse(session -> textWatch = session.text().watch(_ -> follow()), this::follow);
    }

    private void follow() {
        Optional<CatalogueEntry> next = CaseMaterials.activeText()
                .flatMap(json -> CaseMaterials.meant(
                        json, material.map(CatalogueEntry::name).orElse("")));
        List<Object> nextSubject = List.of(next.map(CatalogueEntry::name), next.map(CatalogueEntry::model));
        boolean edited = !next.equals(material);
        material = next;
        if (!nextSubject.equals(subject)) {
            subject = nextSubject;
            // Several materials may be tried in turn against one measured curve.
            compareWith(measured.filter(_ -> Workbench.get().activeCase.get().isPresent()));
        } else if (edited) {
            test();
        }
    }

    private void test() {
        worker.forget();
        body.setVisible(material.isPresent());
        if (material.isEmpty()) {
            heading.setText(Bundle.noMaterial());
            return;
        }
        CatalogueEntry entry = material.get();
        Optional<MeasuredCurve> curve = measured;
        heading.setText(curve.map(over -> Bundle.overMeasured(entry.name(), over.name()))
                .orElse(entry.name()));
        try {
            Request request = fields.request();
            worker.ask(() -> request.run(entry, curve), responses -> draw(entry, responses), this::refuse);
        } catch (InputException refusal) {
            refuse(refusal);
        }
    }

    private void refuse(InputException refusal) {
        notice.tell(Wording.of(refusal));
    }

    private void draw(CatalogueEntry entry, List<Response> responses) {
        Loading used = responses.getFirst().loading();
        Graph graph = ResponseGraphs.of(responses, engineering.isSelected());
        List<Graph.Line> lines = new ArrayList<>(graph.lines());
        measured.flatMap(curve -> curve.lineFor(used.path())).ifPresent(lines::add);
        if (!chart.graph().map(Graph::x).equals(Optional.of(graph.x()))) {
            chart.zoom.set(Optional.empty());
        }
        chart.show(new Graph(graph.x(), graph.y(), lines));
        fields.show(used, entry.declaration().find("anisotropy").isPresent());
        notice.tell("");
        remark.setText(responses.stream()
                .map(response -> switch (response.ending()) {
                    case BROKE -> Bundle.endsBroken();
                    case UNSTABLE -> Bundle.endsUnstable();
                    case FINISHED ->
                        measured.isPresent() && used.path() == LoadPath.TENSION ? Bundle.neckingNote() : "";
                })
                .distinct()
                .collect(Collectors.joining(" "))
                .strip());
        remark.setVisible(!remark.getText().isEmpty());
        EventQueue.invokeLater(remark::revalidate);
    }

    private void loadOrDrop() {
        if (measured.isPresent()) {
            compareWith(Optional.empty());
            return;
        }
        List<Source> sources = ColumnsPage.chooseFiles(this, false);
        Fitting fitting = new Fitting();
        ColumnsPage page = new ColumnsPage(fitting);
        JButton draw = new JButton(Bundle.drawMeasured());
        fitting.changes.addChangeListener(_ -> draw.setEnabled(page.isFinished()));
        // A lab's export need not say that it is of compression, but the material on test does.
        fitting.choose(
                options -> options.withFoam(material.map(CatalogueEntry::model).equals(Optional.of("crushable-foam"))));
        fitting.setSources(sources);
        if (!sources.isEmpty() && Dialogs.ask(Bundle.measuredTitle(), page, draw)) {
            compareWith(Optional.of(MeasuredCurve.of(fitting.outcome.get())));
        }
    }
}
