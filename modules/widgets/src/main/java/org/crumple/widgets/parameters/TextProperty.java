package org.crumple.widgets.parameters;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.beans.PropertyEditor;
import java.beans.PropertyEditorSupport;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.UIManager;
import org.crumple.cases.edit.CaseEdits;
import org.crumple.cases.edit.FieldText;
import org.crumple.cases.edit.Offers;
import org.crumple.core.findings.Finding;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Slot;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Workbench;
import org.jspecify.annotations.Nullable;
import org.openide.explorer.propertysheet.ExPropertyEditor;
import org.openide.explorer.propertysheet.PropertyEnv;
import org.openide.util.NbBundle.Messages;

/** A value that is typed or picked from a list. The property's value is the text of its field. */
final class TextProperty extends SlotProperty<String> {
    private static final Color ERROR = new Color(0xE5484D);

    TextProperty(CaseSession session, Slot slot, ParameterNode.Edits edits) {
        super(String.class, session, slot, edits);
        setValue("canEditAsText", !(slot.kind() instanceof Literal.Choice || slot.kind() instanceof Literal.Flag));
    }

    @Override
    public String getValue() {
        return FieldText.shown(slot, Workbench.get().units.get());
    }

    @Override
    public void setValue(String typed) {
        if (!typed.equals(getValue())) {
            edits.set(slot, typed.equals(absence()) ? "" : typed);
        }
    }

    @Override
    public PropertyEditor getPropertyEditor() {
        return new Editor();
    }

    /** What leaving the value out means, where no value can say it. */
    @Messages("absent=required")
    private String absence() {
        return "("
                + (slot.parameter().absence() instanceof Parameter.Absence.Allowed(String meaning)
                        ? Wording.plain(meaning)
                        : slot.isRequired() ? Bundle.absent() : Bundle.none())
                + ")";
    }

    private List<String> offers() {
        // The groups of a mesh from a file are known only once it has been read.
        Stream<String> groups = slot.kind() instanceof Literal.Reference reference
                        && !reference.owners().isEmpty()
                ? session.evaluation().get().job().stream()
                        .flatMap(job -> job.assembly().parts().entrySet().stream())
                        .flatMap(part ->
                                part.getValue().sets().keySet().stream().map(group -> part.getKey() + "." + group))
                : Stream.empty();
        return Stream.concat(Offers.of(slot).stream(), groups).distinct().toList();
    }

    private final class Editor extends PropertyEditorSupport implements ExPropertyEditor {
        private @Nullable PropertyEnv environment;

        @Override
        public void attachEnv(PropertyEnv env) {
            environment = env;
        }

        @Override
        public String getAsText() {
            String text = Objects.toString(getValue(), "");
            return text.isEmpty() && getTags() != null ? absence() : text;
        }

        @Override
        public void setAsText(String text) {
            setValue(text);
        }

        @Override
        public String @Nullable [] getTags() {
            List<String> offers = slot.kind() instanceof ListOf<?> ? List.of() : offers();
            boolean optional = slot.parameter().absence() instanceof Parameter.Absence.Allowed;
            return offers.isEmpty()
                    ? null
                    : Stream.concat(optional ? Stream.of(absence()) : Stream.empty(), offers.stream())
                            .toArray(String[]::new);
        }

        @Override
        public boolean isPaintable() {
            return true;
        }

        /** A default is grey and slanted, and a value with an error is red. */
        @Override
        @Messages("none=none")
        public void paintValue(Graphics graphics, Rectangle box) {
            String text = Objects.toString(getValue(), "");
            JLabel label = new JLabel();
            label.putClientProperty("html.disable", true);
            label.setText(text.isEmpty() ? absence() : text);
            label.setFont(graphics.getFont().deriveFont(slot.written().isEmpty() ? Font.ITALIC : Font.PLAIN));
            Color colour = graphics.getColor();
            if (!colour.equals(UIManager.getColor("Table.selectionForeground"))) {
                boolean wrong = findings().anyMatch(Finding::isError)
                        || (slot.isRequired() && slot.written().isEmpty());
                colour = wrong
                        ? ERROR
                        : slot.written().isEmpty() ? UIManager.getColor("Label.disabledForeground") : colour;
            }
            label.setForeground(colour);
            label.setSize(box.getSize());
            Graphics cell = graphics.create(box.x, box.y, box.width, box.height);
            label.paint(cell);
            cell.dispose();
        }

        @Override
        public boolean supportsCustomEditor() {
            return slot.kind() instanceof Numeric.Series
                    || slot.kind() instanceof Literal.FilePath
                    || (slot.kind() instanceof ListOf<?> && !offers().isEmpty());
        }

        @Override
        public Component getCustomEditor() {
            if (slot.kind() instanceof Numeric.Series) {
                return new TablePanel(session, slot.parentPath(), Objects.requireNonNull(environment));
            }
            return slot.kind() instanceof ListOf<?> ? checklist() : chooser();
        }

        private Component checklist() {
            List<String> ticked = new ArrayList<>(FieldText.items(slot, getAsText()));
            Box boxes = Box.createVerticalBox();
            boxes.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
            for (String offer : offers()) {
                JCheckBox box = new JCheckBox();
                box.putClientProperty("html.disable", true);
                box.setText(offer);
                box.setSelected(ticked.contains(offer));
                box.addActionListener(_ -> {
                    ticked.removeIf(offer::equals);
                    if (box.isSelected()) {
                        ticked.add(offer);
                    }
                    setValue(String.join(
                            slot.kind() instanceof ListOf<?> list && list.each() instanceof Numeric<?> ? "; " : ", ",
                            ticked));
                });
                boxes.add(box);
            }
            JScrollPane scroller = new JScrollPane(boxes);
            scroller.setPreferredSize(new java.awt.Dimension(280, 200));
            return scroller;
        }

        private Component chooser() {
            JFileChooser chooser =
                    new JFileChooser(session.path().resolveSibling("").toFile());
            chooser.setControlButtonsAreShown(false);
            chooser.addPropertyChangeListener(JFileChooser.SELECTED_FILE_CHANGED_PROPERTY, change -> {
                if (change.getNewValue() instanceof File file) {
                    setValue(CaseEdits.pathFrom(session.path(), file.toPath()));
                }
            });
            return chooser;
        }
    }
}
