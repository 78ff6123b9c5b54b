package org.crumple.casesui.start;

import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.Wording;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;

/** A sample's picture, title and line, as a button that opens a copy of it. */
final class SampleCard extends JButton {
    private static final RequestProcessor LOADER = new RequestProcessor(SampleCard.class);
    private static final int GAP = 8;
    private static final int LEAST_HEIGHT = 84;

    private final JComponent words;
    private @Nullable BufferedImage picture;

    @Messages("sampleTip=Opens a copy in your folder of cases")
    SampleCard(Sample sample) {
        setName("welcome.sample." + sample.name());
        getAccessibleContext().setAccessibleName(sample.title());
        setToolTipText(Bundle.sampleTip());
        setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        setPreferredSize(new Dimension(240, LEAST_HEIGHT));
        Labels.styled(this, "arc: 12; [dark]background: lighten($Panel.background, 4%)");
        // A double click is one wish, not two.
        setMultiClickThreshhold(800);
        addActionListener(_ -> sample.openIn(NewCases.folder()));

        JLabel line = Labels.quiet(new JLabel("<html>" + Wording.escaped(sample.line())));
        line.setVerticalAlignment(TOP);
        words = new JComponent() {};
        words.setLayout(new BorderLayout(0, 3));
        words.add(Labels.styled(Labels.plain(sample.title()), "font: bold"), BorderLayout.NORTH);
        words.add(line);
        setLayout(null);
        add(words);
        LOADER.execute(() -> {
            BufferedImage loaded = sample.picture();
            EventQueue.invokeLater(() -> {
                picture = loaded;
                repaint();
            });
        });
    }

    @Override
    public void doLayout() {
        int left = pictureSide() + 2 * GAP;
        int top = Math.max(GAP, getHeight() / 2 - 2 * getFont().getSize() - 2);
        words.setBounds(left, top, getWidth() - left - GAP, getHeight() - top - 2);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (picture != null) {
            Graphics2D canvas = (Graphics2D) graphics.create();
            int side = pictureSide();
            BufferedImage near = picture;
            // Interpolation reads only the nearest pixels, so a large reduction goes by halves.
            while (near.getWidth()
                    > Math.max(1, 2 * side * canvas.getTransform().getScaleX())) {
                BufferedImage half =
                        new BufferedImage(near.getWidth() / 2, near.getWidth() / 2, BufferedImage.TYPE_INT_ARGB_PRE);
                draw(half.createGraphics(), near, 0, 0, half.getWidth());
                near = half;
            }
            draw(canvas, near, GAP, (getHeight() - side) / 2, side);
        }
    }

    private int pictureSide() {
        return Math.min(getHeight() - GAP, 2 * getWidth() / 5);
    }

    private static void draw(Graphics2D canvas, BufferedImage image, int left, int top, int side) {
        canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        canvas.drawImage(image, left, top, side, side, null);
        canvas.dispose();
    }
}
