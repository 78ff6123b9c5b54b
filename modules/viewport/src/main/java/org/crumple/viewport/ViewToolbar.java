package org.crumple.viewport;

import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import org.crumple.render.Section;
import org.crumple.render.stage.Field;
import org.crumple.viewport.canvas.SceneCanvas;
import org.crumple.viewport.canvas.Standpoint;
import org.crumple.workbench.Watched;
import org.openide.util.NbBundle.Messages;

/** The controls above the picture, and the choices made with them. */
@Messages({
    "ViewToolbar_fit=Fit everything in the view (F). Drag to orbit, right-drag to pan, and scroll to zoom.",
    "ViewToolbar_views=Standard views (1 to 7)",
    "ViewToolbar_mesh=Show the mesh",
    "ViewToolbar_noSection=No section",
    "# {0} - axis",
    "ViewToolbar_section=Section {0}",
    "ViewToolbar_sectionTip=Cut the specimen across an axis",
    "ViewToolbar_position=Where the section lies",
    "ViewToolbar_faces=Faces",
    "ViewToolbar_facesTip=Select faces instead of whole parts",
    "ViewToolbar_makeSet=Make Set…",
    "ViewToolbar_makeSetTip=Name the selected faces, for supports and loads to act on",
    "ViewToolbar_field=What the colours show",
    "ViewToolbar_export=Export the picture as PNG"
})
final class ViewToolbar extends JToolBar {
    private static final int POSITIONS = 200;

    final Watched<Boolean> faceMode = new Watched<>(false);

    private final SceneCanvas canvas;
    private final Runnable changed;
    private final JComboBox<String> axis = new JComboBox<>();
    private final JSlider position = new JSlider(0, POSITIONS);
    private final JToggleButton faces = new JToggleButton(Bundle.ViewToolbar_faces());
    private final JButton makeSet = new JButton(Bundle.ViewToolbar_makeSet());
    private final JComboBox<String> field = new JComboBox<>();
    private Optional<Section.Setting> section = Optional.empty();
    private Optional<Field> chosenField = Optional.empty();
    private List<Field> offered = List.of(Field.PLASTIC_STRAIN, Field.VON_MISES, Field.DISPLACEMENT);
    private Runnable setMaker = () -> {};
    private boolean updating;

    /** Tells of each change of section or field. */
    ViewToolbar(SceneCanvas canvas, Runnable changed) {
        this.canvas = canvas;
        this.changed = changed;
        setFloatable(false);
        addCameraControls();
        addSeparator();
        addSectionControls();
        add(Box.createHorizontalGlue());
        addSelectionControls();
        addFieldControl();
        addSeparator();
        JButton export = ToolIcon.dress(new JButton(), ToolIcon.EXPORT, "viewport.export", Bundle.ViewToolbar_export());
        export.addActionListener(_ -> PictureExport.ask(canvas));
        add(export);
    }

    Optional<Section.Setting> section() {
        return section;
    }

    /** Empty until the user has chosen one. */
    Optional<Field> chosenField() {
        return chosenField;
    }

    /** Offers the fields of a run, and names the one on show without making it the user's choice. */
    void showField(Field shown, List<Field> choices) {
        updating = true;
        if (!choices.equals(offered)) {
            offered = choices;
            field.removeAllItems();
            offered.stream().map(RunShots::nameOf).forEach(field::addItem);
        }
        field.setSelectedItem(
                RunShots.nameOf(chosenField.filter(offered::contains).orElse(shown)));
        updating = false;
    }

    void showControlsFor(boolean run) {
        field.setVisible(run);
        faces.setVisible(!run);
        makeSet.setVisible(!run);
        makeSet.setEnabled(false);
    }

    void onMakeSet(Runnable action) {
        setMaker = action;
    }

    void allowMakeSet(boolean allowed) {
        makeSet.setEnabled(allowed);
    }

    private void addCameraControls() {
        JButton fit = ToolIcon.dress(new JButton(), ToolIcon.FIT, "viewport.fit", Bundle.ViewToolbar_fit());
        fit.addActionListener(_ -> canvas.fit());
        canvas.registerKeyboardAction(_ -> canvas.fit(), KeyStroke.getKeyStroke("F"), WHEN_FOCUSED);
        add(fit);

        JButton views = ToolIcon.dress(new JButton(), ToolIcon.VIEWS, "viewport.views", Bundle.ViewToolbar_views());
        views.addActionListener(_ -> viewMenu().show(views, 0, views.getHeight()));
        for (Standpoint standpoint : Standpoint.values()) {
            canvas.registerKeyboardAction(_ -> canvas.lookFrom(standpoint), keyOf(standpoint), WHEN_FOCUSED);
        }
        add(views);

        JToggleButton mesh =
                ToolIcon.dress(new JToggleButton(), ToolIcon.MESH, "viewport.mesh", Bundle.ViewToolbar_mesh());
        mesh.setSelected(true);
        mesh.addActionListener(_ -> canvas.setMeshLines(mesh.isSelected()));
        add(mesh);
    }

    /** Made each time, so that it has the theme of the moment. */
    private JPopupMenu viewMenu() {
        JPopupMenu menu = new JPopupMenu();
        for (Standpoint standpoint : Standpoint.values()) {
            JMenuItem item = menu.add(standpoint.label());
            item.setAccelerator(keyOf(standpoint));
            item.addActionListener(_ -> canvas.lookFrom(standpoint));
        }
        return menu;
    }

    private static KeyStroke keyOf(Standpoint standpoint) {
        return KeyStroke.getKeyStroke(
                Integer.toString(List.of(Standpoint.values()).indexOf(standpoint) + 1));
    }

    private void addSectionControls() {
        axis.addItem(Bundle.ViewToolbar_noSection());
        Stream.of("x", "y", "z").map(Bundle::ViewToolbar_section).forEach(axis::addItem);
        axis.addActionListener(_ -> placeSection());
        addSized(axis, "viewport.section", Bundle.ViewToolbar_sectionTip());
        position.setPreferredSize(new Dimension(120, position.getPreferredSize().height));
        position.addChangeListener(_ -> placeSection());
        addSized(position, "viewport.sectionPosition", Bundle.ViewToolbar_position());
        canvas.camera().watch(_ -> placeSection());
    }

    /** The side that is taken away is the viewer's, so the cut face is always in sight. */
    private void placeSection() {
        int across = axis.getSelectedIndex() - 1;
        position.setVisible(across >= 0);
        Optional<Section.Setting> placed = across < 0
                ? Optional.empty()
                : Optional.of(new Section.Setting(
                        across,
                        (double) position.getValue() / POSITIONS,
                        canvas.camera().get().towardsViewer().component(across) > 0));
        if (!placed.equals(section)) {
            section = placed;
            changed.run();
        }
    }

    private void addSelectionControls() {
        ToolIcon.dress(faces, ToolIcon.FACES, "viewport.faces", Bundle.ViewToolbar_facesTip());
        faces.addActionListener(_ -> faceMode.set(faces.isSelected()));
        faceMode.watch(faces::setSelected);
        add(faces);
        makeSet.addActionListener(_ -> setMaker.run());
        addSized(makeSet, "viewport.makeSet", Bundle.ViewToolbar_makeSetTip());
    }

    private void addFieldControl() {
        offered.stream().map(RunShots::nameOf).forEach(field::addItem);
        field.addActionListener(_ -> {
            if (!updating) {
                chosenField = Optional.of(offered.get(field.getSelectedIndex()));
                changed.run();
            }
        });
        addSized(field, "viewport.field", Bundle.ViewToolbar_field());
    }

    private void addSized(JComponent control, String name, String tip) {
        control.setName(name);
        control.setToolTipText(tip);
        add(control);
        control.setMaximumSize(control.getPreferredSize());
    }
}
