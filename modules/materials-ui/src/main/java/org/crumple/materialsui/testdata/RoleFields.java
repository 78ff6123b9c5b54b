package org.crumple.materialsui.testdata;

import java.awt.BorderLayout;
import java.awt.event.ActionListener;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import org.crumple.core.table.Column;
import org.crumple.material.measured.Channel;
import org.crumple.material.measured.Question;
import org.crumple.material.measured.ReadOptions;
import org.crumple.material.measured.Role;
import org.crumple.widgets.forms.Labels;
import org.openide.util.NbBundle.Messages;

/** The column and the unit of one quantity. They show what was found until the user says otherwise. */
@Messages({
    "# {0} - a column",
    "columnFound=Found: {0}",
    "columnDerived=Worked out from the others",
    "columnMissing=Not found",
    "columnOpen=Choose…",
    "columnUnitOpen=Found, but without a unit",
    "columnNone=None",
    "columnAutomatic=Find it"
})
final class RoleFields extends JPanel {
    private final Role role;
    private final JComboBox<String> column;
    private final JComboBox<String> unit;
    private List<String> answers = List.of();
    private boolean showing;

    RoleFields(Role role, Consumer<UnaryOperator<ReadOptions>> listener) {
        super(new BorderLayout(6, 0));
        this.role = role;
        column = Labels.choices("column." + role.noun());
        column.setPrototypeDisplayValue(Bundle.columnDerived());
        unit = Labels.choices("unit." + role.noun());
        unit.setEditable(true);
        unit.setPreferredSize(new java.awt.Dimension(110, column.getPreferredSize().height));
        unit.addItem("");
        role.usualUnits().forEach(unit::addItem);
        ActionListener changed = _ -> {
            if (!showing && column.getSelectedIndex() >= 0) {
                listener.accept(old -> new ReadOptions(
                        with(old.columns(), answers.get(column.getSelectedIndex())),
                        with(
                                old.units(),
                                Objects.toString(unit.getSelectedItem(), "").strip()),
                        old.area(),
                        old.gaugeLength()));
            }
        };
        column.addActionListener(changed);
        unit.addActionListener(changed);
        add(column);
        add(unit, BorderLayout.EAST);
    }

    void show(Reading reading) {
        List<Column> columns = reading.table().stream()
                .flatMap(table -> table.columns().stream())
                .filter(Column::hasNumbers)
                .toList();
        Optional<Channel> channel = reading.record().flatMap(read -> read.channel(role));
        ReadOptions options = reading.source().options();
        answers = Stream.concat(
                        Stream.of("", ReadOptions.NO_COLUMN),
                        columns.stream().map(each -> Integer.toString(each.number())))
                .toList();
        int chosen = Math.max(answers.indexOf(options.columns().getOrDefault(role, "")), 0);
        boolean columnOpen = asks(reading, Question.Topic.COLUMN);
        boolean unitOpen = asks(reading, Question.Topic.UNIT);
        String found = channel.map(
                        known -> known.column().map(Bundle::columnFound).orElse(Bundle.columnDerived()))
                .orElse(columnOpen ? Bundle.columnOpen() : unitOpen ? Bundle.columnUnitOpen() : Bundle.columnMissing());

        showing = true;
        column.removeAllItems();
        column.addItem(chosen == 0 ? found : Bundle.columnAutomatic());
        column.addItem(Bundle.columnNone());
        columns.forEach(each -> column.addItem(each.toString()));
        column.setSelectedIndex(chosen);
        unit.setSelectedItem(options.units().getOrDefault(role, ""));
        showing = false;
        Labels.hint(unit, channel.map(Channel::unit).orElse(unitOpen ? Bundle.columnOpen() : ""));
        column.putClientProperty("JComponent.outline", columnOpen ? "warning" : null);
        unit.putClientProperty("JComponent.outline", unitOpen ? "warning" : null);
    }

    private boolean asks(Reading reading, Question.Topic topic) {
        return reading.questions().stream().anyMatch(question -> question.role() == role && question.topic() == topic);
    }

    private Map<Role, String> with(Map<Role, String> given, String answer) {
        Map<Role, String> changed = new HashMap<>(given);
        changed.compute(role, (_, _) -> answer.isEmpty() ? null : answer);
        return changed;
    }
}
