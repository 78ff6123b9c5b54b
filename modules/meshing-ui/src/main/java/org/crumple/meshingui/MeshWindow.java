package org.crumple.meshingui;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.cases.json.JsonText;
import org.crumple.core.parameters.Slot;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Evaluation;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** The size, quality, place and sets of one part or solid tool of the active case. */
@TopComponent.Description(
        preferredID = MeshWindow.ID,
        iconBase = "org/crumple/meshingui/mesh.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "plots", openAtStartup = false, position = 300)
@TopComponent.OpenActionRegistration(displayName = "#meshTitle", preferredID = MeshWindow.ID)
@ActionID(category = "Window", id = "org.crumple.meshingui.MeshWindow")
@ActionReference(path = "Menu/Window", position = 267)
@Messages({
    "meshTitle=Mesh",
    "noSubject=Open a case that has a part.",
    "subjectLabel=Mesh of",
    "# {0} - its name",
    "toolSubject={0} (tool)",
    "qualityTab=Quality",
    "placeTab=Place",
    "setsTab=Sets"
})
public final class MeshWindow extends TopComponent {
    static final String ID = "Mesh";

    private final JComboBox<String> chooser = Labels.choices("meshWindow.subject");
    private final SizeRows size = new SizeRows();
    private final QualityTab quality = new QualityTab();
    private final PlaceTab place = new PlaceTab();
    private final SetsTab sets = new SetsTab();
    private final JPanel body = new JPanel(new BorderLayout(0, 6));
    private final JLabel hint = Labels.quiet(new JLabel(Bundle.noSubject(), SwingConstants.CENTER));
    private List<Watched.Watch> watches = List.of();
    private List<Watched.Watch> caseWatches = List.of();
    private List<String> keys = List.of();
    private String key = "";
    private Optional<Subject> shown = Optional.empty();
    private boolean filling;

    public MeshWindow() {
        setName(Bundle.meshTitle());
        setLayout(new BorderLayout());
        setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
        setMinimumSize(new java.awt.Dimension(200, 200));
        // Otherwise a long name would widen the window.
        chooser.setPrototypeDisplayValue(Bundle.meshTitle());
        chooser.addActionListener(_ -> {
            if (!filling) {
                Workbench.get().selectedKey.set(keys.get(chooser.getSelectedIndex()));
            }
        });
        JTabbedPane tabs = new JTabbedPane();
        tabs.setName("meshWindow.tabs");
        tabs.addTab(Bundle.qualityTab(), quality);
        tabs.addTab(Bundle.placeTab(), place);
        tabs.addTab(Bundle.setsTab(), sets);
        tabs.addChangeListener(_ -> dropHighlight());
        Form form = new Form().row(Bundle.subjectLabel(), chooser);
        size.addTo(form);
        body.add(form, BorderLayout.NORTH);
        body.add(tabs);
        add(hint);
    }

    /** Brings the window to the front. */
    static void reveal() {
        TopComponent window = WindowManager.getDefault().findTopComponent(ID);
        window.open();
        window.requestActive();
    }

    @Override
    protected void componentShowing() {
        Workbench workbench = Workbench.get();
        watches = List.of(
                workbench.activeCase.watch(this::follow),
                workbench.selectedKey.watch(_ -> {
                    dropHighlight();
                    refresh();
                }),
                workbench.units.watch(_ -> shown.ifPresent(this::show)));
    }

    @Override
    protected void componentHidden() {
        watches.forEach(Watched.Watch::stop);
        caseWatches.forEach(Watched.Watch::stop);
        dropHighlight();
    }

    private void dropHighlight() {
        quality.release();
        sets.release();
    }

    private void follow(Optional<CaseSession> active) {
        caseWatches.forEach(Watched.Watch::stop);
        caseWatches = active.stream()
                .flatMap(session -> Stream.of(
                        session.text().watch(_ -> refresh()),
                        session.evaluation().watch(_ -> refresh())))
                .toList();
        refresh();
    }

    private void refresh() {
        Optional<CaseSession> active = Workbench.get().activeCase.get();
        keys = active.flatMap(CaseSession::json).map(MeshWindow::keysIn).orElse(List.of());
        String selected = Workbench.get().selectedKey.get() + ".";
        key = Stream.of(
                        keys.stream().filter(owner -> selected.startsWith(owner + ".")),
                        keys.stream().filter(key::equals),
                        keys.stream())
                .flatMap(candidates -> candidates)
                .findFirst()
                .orElse("");
        Optional<Subject> subject = active.filter(_ -> !key.isEmpty()).map(session -> {
            Evaluation evaluation = session.evaluation().get();
            String text = session.text().get();
            return new Subject(
                    session,
                    text,
                    key,
                    evaluation.assembly().filter(_ -> evaluation.text().equals(text)));
        });
        if (subject.isPresent() != shown.isPresent()) {
            removeAll();
            add(subject.isPresent() ? body : hint);
            revalidate();
            repaint();
        }
        if (subject.equals(shown)) {
            subject.ifPresent(size::show);
        } else {
            dropHighlight();
            shown = subject;
            subject.ifPresent(this::show);
        }
    }

    private void show(Subject subject) {
        filling = true;
        chooser.removeAllItems();
        keys.forEach(each -> chooser.addItem(
                Subject.isPart(each) ? Subject.nameOf(each) : Bundle.toolSubject(Subject.nameOf(each))));
        chooser.setSelectedIndex(keys.indexOf(key));
        filling = false;
        size.show(subject);
        quality.show(subject);
        place.show(subject);
        sets.show(subject);
    }

    private static List<String> keysIn(JsonText json) {
        Slot root = CaseEdits.root(json);
        return Stream.of("parts", "test.tools")
                .flatMap(collection -> root.find(collection).stream())
                .flatMap(collection -> collection.children().stream())
                .filter(entry -> entry.find("shape").isPresent())
                .map(Slot::path)
                .toList();
    }
}
