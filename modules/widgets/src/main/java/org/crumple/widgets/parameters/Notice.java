package org.crumple.widgets.parameters;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Graphics;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** A strip that says what is wrong, and is hidden while nothing is. */
public final class Notice extends JPanel {
    /** Translucent, so that it suits both themes. */
    public static final Color TINT = new Color(229, 72, 77, 48);

    private final JTextArea text = new JTextArea();

    /** The name is given to the text. */
    public Notice(String name) {
        super(new BorderLayout());
        text.setName(name);
        text.setEditable(false);
        text.setFocusable(false);
        text.setOpaque(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setBorder(BorderFactory.createEmptyBorder(5, 8, 5, 8));
        add(text);
        // Before it has a width, wrapped text asks for a line for each letter.
        setMinimumSize(new java.awt.Dimension());
        setVisible(false);
    }

    /** An empty message hides the strip. */
    public void tell(String message) {
        text.setText(message);
        setVisible(!message.isEmpty());
        // Wrapped text knows its height only once it has been given its width.
        EventQueue.invokeLater(text::revalidate);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        graphics.setColor(TINT);
        graphics.fillRect(0, 0, getWidth(), getHeight());
    }
}
