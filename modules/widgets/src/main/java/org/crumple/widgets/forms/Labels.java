package org.crumple.widgets.forms;

import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;

/** Text that is only read. None of it is taken for HTML, and its colours follow the theme. */
public final class Labels {
    private static final String STYLE = "FlatLaf.style";

    private Labels() {}

    public static JLabel plain(String text) {
        JLabel label = new JLabel();
        label.putClientProperty("html.disable", true);
        label.setText(text);
        return label;
    }

    /** Text that wraps to whatever width it is given. */
    public static JTextArea paragraph(String text) {
        JTextArea area = new JTextArea() {
            @Override
            public Dimension getPreferredSize() {
                return new Dimension(1, super.getPreferredSize().height);
            }

            @Override
            public Dimension getMinimumSize() {
                return getPreferredSize();
            }
        };
        ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        area.setText(text);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        area.setBorder(null);
        return area;
    }

    /** Keeps a paragraph to so many lines, with a scroll bar if it has more. */
    public static JScrollPane scrolled(JTextArea paragraph, int lines) {
        JScrollPane pane = new JScrollPane(paragraph);
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.setPreferredSize(new Dimension(
                1, lines * paragraph.getFontMetrics(paragraph.getFont()).getHeight()));
        return pane;
    }

    /** Gives a field the grey text that it shows while it is blank. */
    public static <C extends JComponent> C hint(C field, String text) {
        field.putClientProperty("JTextField.placeholderText", text);
        field.repaint();
        return field;
    }

    /** A drop-down list whose items are never taken for HTML. */
    public static JComboBox<String> choices(String name) {
        JComboBox<String> list = new JComboBox<>();
        list.setRenderer(plainItems());
        list.setName(name);
        return list;
    }

    public static DefaultListCellRenderer plainItems() {
        DefaultListCellRenderer renderer = new DefaultListCellRenderer();
        renderer.putClientProperty("html.disable", true);
        return renderer;
    }

    /** Smaller and fainter, for what explains something else. */
    public static <C extends JComponent> C quiet(C text) {
        return styled(text, "font: -1; [light]foreground: #5f6670; [dark]foreground: #a9afb7");
    }

    public static <C extends JComponent> C caution(C text) {
        return styled(text, "font: -1 bold; [light]foreground: #9a5b00; [dark]foreground: #f0b04a");
    }

    /** Gives a component a style in FlatLaf's notation, such as {@code font: bold}. */
    public static <C extends JComponent> C styled(C component, String style) {
        component.putClientProperty(STYLE, style);
        return component;
    }
}
