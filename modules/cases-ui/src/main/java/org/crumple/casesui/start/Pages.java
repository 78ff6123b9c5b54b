package org.crumple.casesui.start;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.ComboBoxModel;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.crumple.cases.draft.Draft;
import org.crumple.cases.draft.Field;
import org.crumple.core.units.Dimension;
import org.crumple.widgets.forms.CatalogueBrowser;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.forms.MeshFileFields;
import org.crumple.widgets.parameters.TextChanges;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** Builds the wizard's pages. */
record Pages(Answers answers) {
    private static final int SCROLL_STEP = 16;

    /**
     * One page.
     *
     * @param faultKey how the keys start of the errors that must be put right before going on
     */
    record Page(String title, JComponent content, String faultKey) {}

    @Messages({
        "kindPage=Kind of Test",
        "specimenPage=Specimen",
        "materialPage=Material",
        "loadingPage=Loading",
        "namePage=Name and Folder"
    })
    List<Page> all() {
        return List.of(
                new Page(Bundle.kindPage(), new KindPage(answers), "test.type"),
                new Page(Bundle.specimenPage(), atTop(specimen()), "parts"),
                new Page(Bundle.materialPage(), material(), "materials"),
                new Page(Bundle.loadingPage(), atTop(loading()), "test"),
                new Page(Bundle.namePage(), atTop(name()), ""));
    }

    @Messages({
        "shape=Shape",
        "fileShape=Mesh file",
        "unitsHint=Type any unit, such as 1.5 in, and a point or a comma for decimals."
    })
    private Form specimen() {
        JComboBox<String> shape = new JComboBox<>();
        shape.setName("wizard.shape");
        FieldRows rows = new FieldRows(answers, Draft::specimen);
        MeshFileFields file = new MeshFileFields(mesh -> answers.change(draft -> draft.from(mesh)));
        Form form = new Form();
        Runnable layOut = () -> {
            boolean focused = shape.isFocusOwner();
            form.removeAll();
            form.row(Bundle.shape(), shape);
            rows.addTo(form);
            if (answers.draft.get().isFromFile()) {
                file.addTo(form);
            } else {
                form.wide(Labels.paragraph(Bundle.unitsHint()));
            }
            if (focused) {
                shape.requestFocusInWindow();
            }
        };
        shape.addActionListener(_ -> {
            answers.change(draft -> draft.shaped(draft.kind().shapes().get(shape.getSelectedIndex())));
            layOut.run();
        });
        answers.kind.watch(_ -> {
            shape.setModel(shapesFor(answers.draft.get()));
            layOut.run();
        });
        return form;
    }

    private static ComboBoxModel<String> shapesFor(Draft draft) {
        Function<Draft, String> label = shaped -> shaped.isFromFile()
                ? Bundle.fileShape()
                : Wording.label(shaped.shape()).replace("dog bone", "dog-bone");
        ComboBoxModel<String> shapes = new DefaultComboBoxModel<>(
                draft.kind().shapes().stream().map(draft::shaped).map(label).toArray(String[]::new));
        shapes.setSelectedItem(label.apply(draft));
        return shapes;
    }

    private CatalogueBrowser material() {
        CatalogueBrowser browser = new CatalogueBrowser(
                answers.draft.get().material(), entry -> answers.change(draft -> draft.madeOf(entry)));
        answers.draft.watch(draft -> browser.choose(draft.material()));
        return browser;
    }

    @Messages({
        "# {0} - a length",
        "heightHint=The specimen measures {0} between the platens. The stroke follows that until you type your own.",
        "tensionHint=The suggested stroke takes a metal a little past its greatest force, so that it starts to neck.",
        "bendHint=The suggested stroke is a tenth of the span.",
        "indentHint=The suggested depth follows the tip, and is greater in a soft material.",
        "dropHint=The suggested mass and speed crush the specimen part of the way. Type one, and the other follows.",
        "impactHint=The suggested speed crushes the specimen part of the way, under its own momentum.",
        "collisionHint=The second part is a copy of the first, placed to meet it. "
                + "Change its shape, material or position afterwards, in the case tree."
    })
    private Form loading() {
        FieldRows rows = new FieldRows(answers, Draft::loading);
        JTextArea hint = Labels.paragraph("");
        Form form = new Form();
        Watched<List<String>> keys = new Watched<>(List.of());
        keys.watch(_ -> {
            form.removeAll();
            rows.addTo(form);
            form.wide(hint);
        });
        answers.draft.watch(draft -> {
            keys.set(draft.loading().stream().map(Field::key).toList());
            hint.setText(
                    switch (draft.kind()) {
                        case TENSION -> Bundle.tensionHint();
                        case BEND -> Bundle.bendHint();
                        case INDENT -> Bundle.indentHint();
                        case DROP -> Bundle.dropHint();
                        case IMPACT -> Bundle.impactHint();
                        case COLLISION -> Bundle.collisionHint();
                        case AXIAL_PRESS, SIDEWAYS_PRESS, CYCLES, CUSTOM ->
                            draft.height()
                                    .map(length -> Bundle.heightHint(
                                            Workbench.get().units.get().format(length, Dimension.LENGTH)))
                                    .orElse("");
                    });
        });
        return form;
    }

    @Messages({
        "title=Title",
        "titleHelp=Shown on charts, and names the file.",
        "folder=Folder",
        "folderHelp=The case and its runs are kept here.",
        "browseFolder=Browse…",
        "file=File"
    })
    private Form name() {
        JTextField title = new JTextField(10);
        title.setName("wizard.title");
        title.getDocument()
                .addDocumentListener(new TextChanges(() -> answers.change(draft -> draft.titled(title.getText()))));
        answers.draft.watch(draft -> title.putClientProperty("JTextField.placeholderText", draft.title()));

        JTextField folder = new JTextField(answers.folder.get(), 10);
        folder.setName("wizard.folder");
        folder.getDocument().addDocumentListener(new TextChanges(() -> answers.folder.set(folder.getText())));
        JButton browse = new JButton(Bundle.browseFolder());
        browse.addActionListener(_ -> NewCases.browse(folder.getText()).ifPresent(folder::setText));
        JPanel folderRow = new JPanel(new BorderLayout(6, 0));
        folderRow.add(folder);
        folderRow.add(browse, BorderLayout.EAST);

        JTextArea file = Labels.paragraph("");
        file.setName("wizard.file");
        answers.file.watch(path ->
                file.setText(path.map(Path::getFileName).map(Path::toString).orElse("–")));
        return new Form()
                .row(Bundle.title(), title)
                .note(Labels.paragraph(Bundle.titleHelp()))
                .row(Bundle.folder(), folderRow)
                .note(Labels.paragraph(Bundle.folderHelp()))
                .row(Bundle.file(), file);
    }

    /** It scrolls only if it is too tall, and never sideways. */
    private static JComponent atTop(Form form) {
        JPanel page = new JPanel(new BorderLayout()) {
            @Override
            public java.awt.Dimension getPreferredSize() {
                return new java.awt.Dimension(0, super.getPreferredSize().height);
            }
        };
        page.add(form, BorderLayout.NORTH);
        JScrollPane scroller = new JScrollPane(page);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.getVerticalScrollBar().setUnitIncrement(SCROLL_STEP);
        return scroller;
    }
}
