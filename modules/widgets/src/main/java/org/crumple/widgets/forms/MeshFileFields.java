package org.crumple.widgets.forms;

import java.awt.BorderLayout;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.Timer;
import org.crumple.cases.draft.MeshImport;
import org.crumple.cases.edit.Amounts;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.widgets.parameters.TextChanges;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Workbench;
import org.openide.filesystems.FileChooserBuilder;
import org.openide.util.NbBundle.Messages;

/** Asks for a mesh file, reads it in the background, and shows the size that its unit gives it. */
@Messages({
    "meshFile=Mesh file",
    "meshUnit=Drawn in",
    "meshSurface=Surface",
    "meshFilled=The outside of a solid",
    "meshShells=The middle of a wall",
    "meshThickness=Wall thickness",
    "meshElementSize=Element size",
    "meshSizeChosen=chosen",
    "meshSize=Measures",
    "browseMesh=Browse…",
    "chooseMesh=Choose a Mesh",
    "meshHint=Gmsh, Abaqus, LS-DYNA, Nastran, STL, OBJ, PLY, VTK, STEP or IGES.",
    "meshReading=Reading…",
    "meshUnitGuessed=The file does not state its unit. If this size is wrong, choose another.",
    "meshUnitStated=The file states its unit."
})
public final class MeshFileFields {
    private static final int TYPING_PAUSE_MS = 300;

    private final JTextField path = new JTextField(10);
    private final JPanel pathRow = new JPanel(new BorderLayout(6, 0));
    private final JComboBox<String> unit = new JComboBox<>(MeshImport.UNITS.toArray(String[]::new));
    private final JComboBox<String> surface = new JComboBox<>(new String[] {Bundle.meshFilled(), Bundle.meshShells()});
    private final JTextField thickness = new JTextField(10);
    private final JTextField elementSize = Labels.hint(new JTextField(10), Bundle.meshSizeChosen());
    private final JTextArea size = Labels.styled(Labels.paragraph(""), "font: bold");
    private final JTextArea status = Labels.paragraph("");
    private final Background reader = new Background();
    private final Timer pause = new Timer(TYPING_PAUSE_MS, _ -> read());
    private final Consumer<Optional<MeshImport>> listener;
    private Optional<MeshImport> mesh = Optional.empty();
    private Optional<MeshImport> answered = Optional.empty();

    /** The listener is given the mesh in its unit, or nothing while there is no usable file. */
    public MeshFileFields(Consumer<Optional<MeshImport>> listener) {
        this.listener = listener;
        path.setName("meshFile.path");
        unit.setName("meshFile.unit");
        surface.setName("meshFile.surface");
        thickness.setName("meshFile.thickness");
        elementSize.setName("meshFile.elementSize");
        size.setName("meshFile.size");
        status.setName("meshFile.status");
        pathRow.add(path);
        pathRow.add(Dialogs.button("meshFile.browse", Bundle.browseMesh(), this::browse), BorderLayout.EAST);
        pause.setRepeats(false);
        path.getDocument().addDocumentListener(new TextChanges(this::typed));
        unit.setSelectedItem("mm");
        unit.addActionListener(_ -> change(read -> read.in(unit.getItemAt(unit.getSelectedIndex()))));
        surface.addActionListener(
                _ -> change(read -> read.filled(surface.getSelectedIndex() == 0).thick(length(thickness))));
        thickness
                .getDocument()
                .addDocumentListener(new TextChanges(() -> change(read -> read.thick(length(thickness)))));
        elementSize
                .getDocument()
                .addDocumentListener(new TextChanges(() -> change(read -> read.sized(length(elementSize)))));
        show(Bundle.meshHint());
    }

    public void addTo(Form form) {
        form.row(Bundle.meshFile(), pathRow)
                .row(Bundle.meshUnit(), unit)
                .row(Bundle.meshSize(), size)
                .note(status)
                .row(Bundle.meshSurface(), surface)
                .row(Bundle.meshThickness(), thickness)
                .row(Bundle.meshElementSize(), elementSize);
        reveal();
    }

    /** Reads a file as if it had been typed. */
    public void choose(Path file) {
        path.setText(file.toString());
    }

    /** Likewise, and keeps the answers that were given for the file before it. */
    public void replace(Path file) {
        Optional<MeshImport> before = mesh;
        choose(file);
        answered = before;
    }

    /** Stops any reading. */
    public void cancel() {
        pause.stop();
        reader.cancel();
    }

    private void browse() {
        File file = new FileChooserBuilder(MeshFileFields.class)
                .setTitle(Bundle.chooseMesh())
                .setFilesOnly(true)
                .showOpenDialog();
        if (file != null) {
            path.setText(file.getPath());
        }
    }

    private void typed() {
        cancel();
        mesh = Optional.empty();
        answered = Optional.empty();
        show(path.getText().isBlank() ? Bundle.meshHint() : Bundle.meshReading());
        listener.accept(mesh);
        if (!path.getText().isBlank()) {
            pause.start();
        }
    }

    private void read() {
        try {
            Path file = Path.of(path.getText().strip());
            reader.ask(() -> MeshImport.read(file), this::start, refusal -> refuse(Wording.of(refusal)));
        } catch (InvalidPathException refusal) {
            refuse(refusal.getReason());
        }
    }

    private void start(MeshImport fresh) {
        MeshImport read = answered.map(old -> new MeshImport(fresh.survey(), old.unit(), old.thickness(), old.size()))
                .orElse(fresh);
        unit.setSelectedItem(read.unit());
        surface.setSelectedIndex(read.isFilled() ? 0 : 1);
        thickness.setText(read.filled(false).thickness().orElse(""));
        elementSize.setText(read.size());
        accept(read);
    }

    private void change(UnaryOperator<MeshImport> change) {
        mesh.map(change).ifPresent(this::accept);
    }

    private void accept(MeshImport read) {
        mesh = Optional.of(read);
        show(statesUnit(read) ? Bundle.meshUnitStated() : Bundle.meshUnitGuessed());
        listener.accept(mesh);
    }

    private void refuse(String reason) {
        show(reason);
        Labels.caution(status);
        path.putClientProperty("JComponent.outline", "error");
    }

    private void show(String text) {
        Labels.quiet(status).setText(text);
        path.putClientProperty("JComponent.outline", null);
        unit.setEnabled(mesh.filter(read -> !statesUnit(read)).isPresent());
        size.setText(mesh.map(read -> measure(read.bounds().size())).orElse("–"));
        reveal();
    }

    private void reveal() {
        Form.reveal(surface, mesh.filter(read -> read.survey().isSkin()).isPresent());
        Form.reveal(thickness, mesh.flatMap(MeshImport::thickness).isPresent());
        Form.reveal(elementSize, mesh.filter(MeshImport::takesSize).isPresent());
    }

    private static boolean statesUnit(MeshImport read) {
        return read.survey().source().unit().isPresent();
    }

    private static String length(JTextField field) {
        return Amounts.withUnit(
                field.getText(), Dimension.LENGTH, Workbench.get().units.get());
    }

    /** The sides of a box, in the display unit. */
    public static String measure(Vec3 size) {
        UnitSystem units = Workbench.get().units.get();
        return String.join(
                " × ",
                units.format(size.x(), Dimension.LENGTH),
                units.format(size.y(), Dimension.LENGTH),
                units.format(size.z(), Dimension.LENGTH));
    }
}
