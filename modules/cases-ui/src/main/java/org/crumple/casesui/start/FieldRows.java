package org.crumple.casesui.start;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.crumple.cases.draft.Draft;
import org.crumple.cases.draft.Field;
import org.crumple.cases.edit.Amounts;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.widgets.forms.Form;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.QuantityField;
import org.crumple.widgets.parameters.TextChanges;
import org.crumple.widgets.parameters.Wording;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** An editor for each of some of a draft's fields, made from its declaration. Suggestions show as they change. */
final class FieldRows {
    private final Answers answers;
    private final Function<Draft, List<Field>> fields;
    private final Map<String, JComponent> editors = new HashMap<>();

    /** The key of the field that is being typed in, which is left as it is. */
    private String typingIn = "";

    private boolean showing;

    FieldRows(Answers answers, Function<Draft, List<Field>> fields) {
        this.answers = answers;
        this.fields = fields;
        answers.draft.watch(_ -> showValues());
    }

    @Messages("elementSize=Element size")
    void addTo(Form form) {
        editors.clear();
        for (Field field : fields.apply(answers.draft.get())) {
            JComponent editor = editorFor(field);
            editor.setName("wizard." + field.key());
            editors.put(field.key(), editor);
            String label = field.key().endsWith(".mesh.size")
                    ? Bundle.elementSize()
                    : Wording.label(field.parameter().key());
            form.row(label, editor)
                    .note(Labels.paragraph(Wording.plain(field.parameter().help())));
        }
        showValues();
    }

    private JComponent editorFor(Field field) {
        if (field.parameter().kind() instanceof Literal.Flag) {
            JCheckBox box = new JCheckBox();
            box.addItemListener(_ -> typed(field, Boolean.toString(box.isSelected())));
            return box;
        }
        if (field.parameter().kind() instanceof Literal.Choice choice) {
            JComboBox<String> list = new JComboBox<>(choice.options().toArray(String[]::new));
            list.addActionListener(_ -> typed(field, String.valueOf(list.getSelectedItem())));
            return list;
        }
        JTextField text = switch (field.parameter().kind()) {
            case Numeric.Quantity kind -> reporting(new QuantityField(kind), field);
            case Numeric.Vector vector -> listField(vector.each().dimension(), field);
            default -> reporting(new QuantityField(Dimension.NONE), field);
        };
        text.putClientProperty("JTextField.placeholderText", whenBlank(field.parameter()));
        text.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                showValues();
            }
        });
        return text;
    }

    private QuantityField reporting(QuantityField editor, Field field) {
        editor.addChangeListener(_ -> typed(field, editor.written()));
        return editor;
    }

    private JTextField listField(Dimension dimension, Field field) {
        JTextField editor = new JTextField();
        editor.getDocument().addDocumentListener(new TextChanges(() -> typed(field, withUnit(editor, dimension))));
        return editor;
    }

    private void typed(Field field, String text) {
        if (!showing) {
            typingIn = field.key();
            answers.change(draft -> draft.typing(field.key(), text));
            typingIn = "";
        }
    }

    private void showValues() {
        showing = true;
        for (Field field : fields.apply(answers.draft.get())) {
            JComponent editor = field.key().equals(typingIn) ? null : editors.get(field.key());
            if (editor instanceof JCheckBox box) {
                box.setSelected(Boolean.parseBoolean(field.text()));
            } else if (editor instanceof JComboBox<?> list) {
                list.setSelectedItem(field.text());
            } else if (editor instanceof QuantityField quantity) {
                if (!quantity.written().equals(field.text())) {
                    quantity.setWritten(field.text());
                }
            } else if (editor instanceof JTextField list && !list.getText().equals(field.text())) {
                list.setText(field.text());
            }
        }
        showing = false;
    }

    private static String withUnit(JTextField editor, Dimension dimension) {
        return Amounts.withUnit(
                editor.getText(), dimension, Workbench.get().units.get());
    }

    private static String whenBlank(Parameter<?> parameter) {
        return switch (parameter.absence()) {
            case Parameter.Absence.Allowed(String meaning) -> Wording.plain(meaning);
            case Parameter.Absence.Default(Node.Text(String value)) -> value;
            case Parameter.Absence.Default(Node.Numeral(double value)) -> Display.number(value);
            default -> "";
        };
    }
}
