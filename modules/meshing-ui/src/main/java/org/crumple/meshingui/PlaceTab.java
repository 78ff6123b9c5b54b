package org.crumple.meshingui;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.edit.Placing;
import org.crumple.cases.json.JsonText;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.widgets.forms.Background;
import org.crumple.widgets.forms.Dialogs;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.QuantityField;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** Moves, turns and mirrors a part or a tool along the fixed axes. Each press is one edit. */
@Messages({
    "moveLabel=Move by",
    "turnLabel=Turn by",
    "mirrorLabel=Mirror",
    "aboutCentre=It turns and mirrors about its own centre.",
    "stand=Stand on the Origin",
    "standTip=Puts it on z = 0, centred on the z axis",
    "reachLabel=Reaches",
    "# {0} - an axis",
    "# {1} - the least",
    "# {2} - the most",
    "reach={0} from {1} to {2}",
    "moveEdit=move",
    "turnEdit=turn",
    "mirrorEdit=mirroring"
})
final class PlaceTab extends JPanel {
    private static final List<String> NAMES = List.of("x", "y", "z");
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    private final QuantityField distance = new QuantityField(Dimension.LENGTH);
    private final QuantityField angle = new QuantityField(Dimension.ANGLE);
    private final JTextArea reach = Labels.paragraph("");
    private final List<JButton> buttons = new ArrayList<>();
    private final Background worker = new Background();
    private Optional<Subject> subject = Optional.empty();
    private Optional<Bounds> bounds = Optional.empty();

    PlaceTab() {
        super(new BorderLayout());
        distance.setName("place.distance");
        angle.setName("place.angle");
        reach.setName("place.reach");
        distance.setWritten("10 mm");
        angle.setWritten("90 deg");
        JButton stand = button("place.stand", Bundle.stand(), Bundle.moveEdit(), Placing::stood);
        stand.setToolTipText(Bundle.standTip());
        Form form = new Form()
                .row(
                        Bundle.moveLabel(),
                        beside(
                                distance,
                                perAxis(
                                        "move",
                                        Bundle.moveEdit(),
                                        (placing, axis) -> distance.si()
                                                .map(length -> placing.moved(
                                                        AXES.get(axis).times(length)))
                                                .orElse(placing.json()))))
                .row(
                        Bundle.turnLabel(),
                        beside(
                                angle,
                                perAxis(
                                        "turn",
                                        Bundle.turnEdit(),
                                        (placing, axis) -> angle.si()
                                                .map(radians -> placing.turned(axis, radians))
                                                .orElse(placing.json()))))
                .row(
                        Bundle.mirrorLabel(),
                        beside(new JPanel(), perAxis("mirror", Bundle.mirrorEdit(), Placing::mirrored)))
                .note(Labels.paragraph(Bundle.aboutCentre()))
                .row("", stand)
                .row(Bundle.reachLabel(), reach);
        setBorder(BorderFactory.createEmptyBorder(10, 0, 0, 0));
        add(form, BorderLayout.NORTH);
    }

    void show(Subject next) {
        subject = Optional.of(next);
        worker.forget();
        take(Optional.empty());
        next.mesh()
                .ifPresent(mesh -> worker.ask(
                        () -> Optional.of(boundsOf(next, mesh)),
                        this::take,
                        refusal -> reach.setText(Wording.of(refusal))));
    }

    private static Bounds boundsOf(Subject subject, Mesh mesh) {
        Assembly assembly = subject.assembly().orElseThrow();
        return Bounds.of(subject.isPart() ? assembly.symmetry().withImages(mesh.outline()) : mesh.coordinates());
    }

    private void take(Optional<Bounds> found) {
        bounds = found;
        buttons.forEach(button -> button.setEnabled(found.isPresent()));
        reach.setEnabled(found.isPresent());
        found.ifPresent(box -> reach.setText(String.join("\n", reach(box, 0), reach(box, 1), reach(box, 2))));
    }

    private static String reach(Bounds box, int axis) {
        return Bundle.reach(
                NAMES.get(axis),
                length(box.min().component(axis), box),
                length(box.max().component(axis), box));
    }

    /** What rounding leaves of zero is shown as zero. */
    private static String length(double metres, Bounds box) {
        UnitSystem units = Workbench.get().units.get();
        return units.format(Math.abs(metres) < 1e-6 * box.size().length() ? 0 : metres, Dimension.LENGTH);
    }

    private JPanel perAxis(String name, String description, BiFunction<Placing, Integer, JsonText> change) {
        JPanel row = new JPanel(new GridLayout(1, 0, 4, 0));
        for (String axis : NAMES) {
            JButton button = button(
                    "place." + name + "." + axis,
                    axis,
                    description,
                    placing -> change.apply(placing, NAMES.indexOf(axis)));
            row.add(Labels.styled(button, "minimumWidth: 40; margin: 2,4,2,4"));
        }
        return row;
    }

    private JButton button(String name, String text, String description, Function<Placing, JsonText> change) {
        JButton button = Dialogs.button(
                name,
                text,
                () -> subject.ifPresent(shown -> bounds.ifPresent(box ->
                        shown.edit(description, json -> change.apply(new Placing(json, shown.key(), box))))));
        buttons.add(button);
        return button;
    }

    private static JPanel beside(JComponent field, JPanel axes) {
        JPanel row = new JPanel(new BorderLayout(6, 0));
        row.add(field);
        row.add(axes, BorderLayout.EAST);
        return row;
    }
}
