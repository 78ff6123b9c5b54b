package org.crumple.branding;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeSupport;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.netbeans.spi.options.OptionsPanelController;
import org.openide.awt.Mnemonics;
import org.openide.util.HelpCtx;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;

/** The page of the Options dialog. */
@OptionsPanelController.TopLevelRegistration(
        id = "Crumple",
        categoryName = "#general",
        iconBase = "org/crumple/branding/options.svg",
        keywords = "#optionKeywords",
        keywordsCategory = "Crumple",
        position = 50)
@Messages({
    "general=General",
    "optionKeywords=theme,light,dark,units,solver,threads",
    "themeHint=Charts and the 3D view follow it.",
    "unitsHint=For display only. A field takes any unit.",
    "threads=&Solver threads",
    "allThreads=One for each processor",
    "threadsHint=Results do not depend on it."
})
public final class GeneralOptions extends OptionsPanelController {
    private final PropertyChangeSupport changes = new PropertyChangeSupport(this);
    private final List<Row> rows = new ArrayList<>();
    private @Nullable JPanel page;

    /** A list, and the setting that its selected index stands for. */
    private record Row(JComboBox<String> list, IntSupplier stored, IntConsumer store) {}

    @Override
    public JComponent getComponent(Lookup dialog) {
        if (page == null) {
            JPanel form = new JPanel(new GridBagLayout());
            add(form, "options.theme", Choice.theme(), Bundle.themeHint());
            add(form, "options.units", Choice.units(), Bundle.unitsHint());
            add(form, "options.threads", Bundle.threads(), threads(), Bundle.threadsHint());
            page = new JPanel(new BorderLayout());
            page.setBorder(BorderFactory.createEmptyBorder(12, 12, 12, 12));
            page.add(form, BorderLayout.NORTH);
        }
        return page;
    }

    private static Row threads() {
        int most = Math.max(Runtime.getRuntime().availableProcessors(), Settings.threads());
        String[] counts = IntStream.rangeClosed(0, most)
                .mapToObj(count -> count == 0 ? Bundle.allThreads() : Integer.toString(count))
                .toArray(String[]::new);
        return new Row(new JComboBox<>(counts), Settings::threads, Settings::setThreads);
    }

    private <T> void add(JPanel form, String name, Choice<T> choice, String hint) {
        List<T> values = choice.values();
        Row row = new Row(
                new JComboBox<>(values.stream().map(choice.label()).toArray(String[]::new)),
                () -> values.indexOf(choice.setting().get()),
                index -> choice.setting().set(values.get(index)));
        add(form, name, choice.title(), row, hint);
    }

    private void add(JPanel form, String name, String title, Row row, String hint) {
        JLabel label = new JLabel();
        Mnemonics.setLocalizedText(label, title);
        label.setLabelFor(row.list());
        row.list().setName(name);
        row.list().addActionListener(_ -> changes.firePropertyChange(PROP_CHANGED, null, isChanged()));
        JLabel note = new JLabel(hint);
        note.putClientProperty("FlatLaf.style", "foreground: $Label.disabledForeground");

        GridBagConstraints cell = new GridBagConstraints();
        cell.gridy = rows.size();
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = new Insets(6, 6, 6, 6);
        form.add(label, cell);
        form.add(row.list(), cell);
        cell.weightx = 1;
        form.add(note, cell);
        rows.add(row);
    }

    @Override
    public void update() {
        rows.forEach(row -> row.list().setSelectedIndex(row.stored().getAsInt()));
    }

    @Override
    public void applyChanges() {
        // The platform calls this off the event thread.
        EventQueue.invokeLater(
                () -> rows.forEach(row -> row.store().accept(row.list().getSelectedIndex())));
    }

    @Override
    public void cancel() {
        // Nothing is stored before OK or Apply.
    }

    @Override
    public boolean isValid() {
        return true;
    }

    @Override
    public boolean isChanged() {
        return rows.stream()
                .anyMatch(row -> row.list().getSelectedIndex() != row.stored().getAsInt());
    }

    @Override
    public HelpCtx getHelpCtx() {
        return HelpCtx.DEFAULT_HELP;
    }

    @Override
    public void addPropertyChangeListener(PropertyChangeListener listener) {
        changes.addPropertyChangeListener(listener);
    }

    @Override
    public void removePropertyChangeListener(PropertyChangeListener listener) {
        changes.removePropertyChangeListener(listener);
    }
}
