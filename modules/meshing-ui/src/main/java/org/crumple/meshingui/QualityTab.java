package org.crumple.meshingui;

import java.awt.BorderLayout;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.crumple.cases.assembly.PartQuality;
import org.crumple.core.units.Display;
import org.crumple.core.units.Unit;
import org.crumple.meshing.quality.Histogram;
import org.crumple.meshing.quality.Metric;
import org.crumple.render.stage.Highlight;
import org.crumple.widgets.forms.Background;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** A histogram of one measure of a part's elements. The viewport picks out those of the selected bars. */
@Messages({
    "jacobian=Jacobian",
    "aspectRatio=Aspect ratio",
    "warpage=Warpage",
    "stableStep=Stable step",
    "jacobianHelp=1 is a regular element, and 0 a flat one.",
    "aspectRatioHelp=The longest edge over the shortest. A thin wall has a high one.",
    "warpageHelp=How far the most twisted face is from flat.",
    "stableStepHelp=An estimate. The shortest sets the pace of an explicit run.",
    "clickBar=The worst come first. Click a bar to see its elements.",
    "toolQuality=A tool does not deform, so its elements do not matter.",
    "# {0} - how many",
    "highlighted={0,choice,0#No elements are in that range.|1#1 element is highlighted.|1<{0,number,integer} elements are highlighted.}"
})
final class QualityTab extends JPanel {
    private static final List<Metric> METRICS =
            List.of(Metric.JACOBIAN, Metric.ASPECT_RATIO, Metric.WARPAGE, Metric.STEP_LENGTH);

    private final JComboBox<String> metric = new JComboBox<>(
            new String[] {Bundle.jacobian(), Bundle.aspectRatio(), Bundle.warpage(), Bundle.stableStep()});
    private final JTextArea help = Labels.quiet(Labels.paragraph(""));
    private final JList<Bars.Bar> bars = new JList<>();
    private final JTextArea status = Labels.quiet(Labels.paragraph(""));
    private final Background worker = new Background();
    private Optional<Subject> subject = Optional.empty();
    private Optional<PartQuality> quality = Optional.empty();

    QualityTab() {
        super(new BorderLayout(0, 6));
        metric.setName("quality.metric");
        bars.setName("quality.bars");
        status.setName("quality.status");
        bars.setCellRenderer(new Bars());
        metric.addActionListener(_ -> subject.ifPresent(this::show));
        bars.addListSelectionListener(_ -> highlight());
        setBorder(BorderFactory.createEmptyBorder(8, 0, 0, 0));
        add(new Form().wide(metric).wide(help), BorderLayout.NORTH);
        add(new JScrollPane(bars));
        add(status, BorderLayout.SOUTH);
    }

    void show(Subject next) {
        subject = Optional.of(next);
        worker.forget();
        bars.setListData(new Bars.Bar[0]);
        quality = Optional.empty();
        Metric chosen = METRICS.get(metric.getSelectedIndex());
        help.setText(helpFor(chosen));
        status.setText(next.isPart() ? " " : Bundle.toolQuality());
        next.assembly()
                .filter(_ -> next.isPart())
                .ifPresent(assembly -> worker.ask(
                        () -> PartQuality.of(assembly, next.name(), chosen),
                        this::draw,
                        refusal -> status.setText(Wording.of(refusal))));
    }

    void release() {
        bars.clearSelection();
    }

    private void draw(PartQuality measured) {
        quality = Optional.of(measured);
        Histogram histogram = measured.histogram();
        Unit unit = Display.unitFor(measured.dimension(), histogram.most());
        int tallest = IntStream.of(histogram.counts()).max().orElseThrow();
        bars.setListData(measured.bins().stream()
                .map(bin -> {
                    String from = Display.number(unit.fromSi(histogram.edge(bin)));
                    String to = Display.number(unit.fromSi(histogram.edge(bin + 1)));
                    String range = (from.equals(to) ? from : from + " – " + to) + " " + unit.symbol();
                    return new Bars.Bar(bin, range.strip(), histogram.counts()[bin], tallest);
                })
                .toArray(Bars.Bar[]::new));
        status.setText(Bundle.clickBar());
    }

    private void highlight() {
        List<Integer> bins =
                bars.getSelectedValuesList().stream().map(Bars.Bar::bin).toList();
        BitSet elements = quality.map(measured -> measured.elementsIn(bins)).orElseGet(BitSet::new);
        status.setText(bins.isEmpty() ? Bundle.clickBar() : Bundle.highlighted(elements.cardinality()));
        if (!elements.isEmpty()) {
            Subject.showSetUp();
        }
        Workbench.get()
                .highlight
                .set(subject.filter(_ -> !elements.isEmpty())
                        .flatMap(shown -> shown.mesh()
                                .<Highlight>map(mesh -> new Highlight.Elements(shown.name(), mesh, elements))));
    }

    private static String helpFor(Metric metric) {
        return switch (metric) {
            case JACOBIAN -> Bundle.jacobianHelp();
            case ASPECT_RATIO -> Bundle.aspectRatioHelp();
            case WARPAGE -> Bundle.warpageHelp();
            case STEP_LENGTH -> Bundle.stableStepHelp();
        };
    }
}
