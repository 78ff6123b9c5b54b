package org.crumple.widgets.forms;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.crumple.cases.draft.MeshImport;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.widgets.parameters.TextChanges;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Workbench;
import org.openide.filesystems.FileChooserBuilder;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;

/** Asks for a Gmsh file, reads it in the background, and shows the size that its unit gives it. */
@Messages({
    "meshFile=Mesh file",
    "meshUnit=Drawn in",
    "meshThickness=Shell thickness",
    "meshSize=Measures",
    "browseMesh=Browse…",
    "chooseMesh=Choose a Gmsh Mesh",
    "gmshFiles=Gmsh meshes (*.msh)",
    "meshHint=Choose a Gmsh .msh file of solids, or of surfaces for shells.",
    "meshReading=Reading…",
    "# {0} - elements",
    "# {1} - nodes",
    "meshRead={0,choice,1#1 element|1<{0,number,integer} elements} and {1} nodes. A mesh file does not state its unit: if the size is wrong, choose another."
})
public final class MeshFileFields {
    private static final RequestProcessor READER = new RequestProcessor(MeshFileFields.class);
    private static final int TYPING_PAUSE_MS = 300;

    private final JTextField path = new JTextField(10);
    private final JPanel pathRow = new JPanel(new BorderLayout(6, 0));
    private final JComboBox<String> unit = new JComboBox<>(MeshImport.UNITS.toArray(String[]::new));
    private final JTextField thickness = new JTextField(10);
    private final JTextArea size = Labels.styled(Labels.paragraph(""), "font: bold");
    private final JTextArea status = Labels.paragraph("");
    private final RequestProcessor.Task reading = READER.create(this::read);
    private final Consumer<Optional<MeshImport>> listener;
    private volatile String wanted = "";
    private Optional<MeshImport> mesh = Optional.empty();

    /** The listener is given the mesh in its unit, or nothing while there is no usable file. */
    public MeshFileFields(Consumer<Optional<MeshImport>> listener) {
        this.listener = listener;
        path.setName("meshFile.path");
        unit.setName("meshFile.unit");
        thickness.setName("meshFile.thickness");
        size.setName("meshFile.size");
        status.setName("meshFile.status");
        JButton browse = new JButton(Bundle.browseMesh());
        browse.addActionListener(_ -> browse());
        pathRow.add(path);
        pathRow.add(browse, BorderLayout.EAST);
        path.getDocument().addDocumentListener(new TextChanges(this::typed));
        unit.setSelectedItem("mm");
        unit.addActionListener(_ -> mesh.ifPresent(read -> accept(read.in(unit.getItemAt(unit.getSelectedIndex())))));
        thickness
                .getDocument()
                .addDocumentListener(new TextChanges(() -> mesh.ifPresent(
                        read -> accept(read.thick(thickness.getText().strip())))));
        show(Bundle.meshHint());
    }

    public void addTo(Form form) {
        form.row(Bundle.meshFile(), pathRow)
                .row(Bundle.meshUnit(), unit)
                .row(Bundle.meshThickness(), thickness)
                .row(Bundle.meshSize(), size)
                .note(status);
    }

    private void browse() {
        File file = new FileChooserBuilder(MeshFileFields.class)
                .setTitle(Bundle.chooseMesh())
                .setFilesOnly(true)
                .setFileFilter(new FileNameExtensionFilter(Bundle.gmshFiles(), "msh"))
                .showOpenDialog();
        if (file != null) {
            path.setText(file.getPath());
        }
    }

    private void typed() {
        wanted = path.getText().strip();
        mesh = Optional.empty();
        show(wanted.isEmpty() ? Bundle.meshHint() : Bundle.meshReading());
        listener.accept(mesh);
        reading.schedule(TYPING_PAUSE_MS);
    }

    private void read() {
        String name = wanted;
        Runnable outcome = name.isEmpty() ? () -> {} : outcomeOf(name);
        EventQueue.invokeLater(() -> {
            if (name.equals(wanted)) {
                outcome.run();
            }
        });
    }

    private Runnable outcomeOf(String name) {
        try {
            MeshImport read = MeshImport.read(Path.of(name));
            return () -> {
                unit.setSelectedItem(read.unit());
                thickness.setText(read.thickness().orElse(""));
                accept(read);
            };
        } catch (InputException refusal) {
            return () -> refuse(Wording.of(refusal));
        } catch (InvalidPathException refusal) {
            return () -> refuse(refusal.getReason());
        }
    }

    private void accept(MeshImport read) {
        mesh = Optional.of(read);
        show(Bundle.meshRead(read.elements(), read.nodes()));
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
        unit.setEnabled(mesh.isPresent());
        thickness.setEnabled(mesh.flatMap(MeshImport::thickness).isPresent());
        size.setText(mesh.map(read -> measure(read.bounds().size())).orElse("–"));
    }

    private static String measure(Vec3 size) {
        UnitSystem units = Workbench.get().units.get();
        return String.join(
                " × ",
                units.format(size.x(), Dimension.LENGTH),
                units.format(size.y(), Dimension.LENGTH),
                units.format(size.z(), Dimension.LENGTH));
    }
}
