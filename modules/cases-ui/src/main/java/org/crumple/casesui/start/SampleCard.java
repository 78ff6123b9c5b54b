package org.crumple.casesui.start;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import javax.swing.JButton;
import javax.swing.JLabel;
import org.crumple.widgets.forms.Labels;
import org.crumple.widgets.parameters.Wording;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;

/** A sample's picture over its title, as a button that opens a copy of it. */
final class SampleCard extends JButton {
    private static final RequestProcessor LOADER = new RequestProcessor(SampleCard.class);
    private static final int GAP = 5;
    private static final int LEAST_HEIGHT = 112;

    private final JLabel title;
    private @Nullable BufferedImage picture;

    @Messages("sampleTip=Opens a copy in your folder of cases")
    SampleCard(Sample sample) {
        setName("welcome.sample." + sample.name());
        getAccessibleContext().setAccessibleName(sample.title());
        getAccessibleContext().setAccessibleDescription(sample.line());
        setToolTipText(Bundle.sampleTip());
        setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        setPreferredSize(new Dimension(0, LEAST_HEIGHT));
        Labels.styled(this, "arc: 12; [dark]background: lighten($Panel.background, 4%)");
        // A double click is one wish, not two.
        setMultiClickThreshhold(800);
        addActionListener(_ -> sample.openIn(NewCases.folder()));

        title = Labels.styled(new JLabel("<html><center>" + Wording.escaped(sample.title()), CENTER), "font: -1");
        title.setVerticalAlignment(TOP);
        setLayout(null);
        add(title);
        LOADER.execute(() -> {
            BufferedImage loaded = sample.picture().orElse(null);
            EventQueue.invokeLater(() -> {
                picture = loaded;
                repaint();
            });
        });
    }

    @Override
    public void doLayout() {
        int twoLines = 2 * title.getFontMetrics(title.getFont()).getHeight();
        title.setBounds(GAP, getHeight() - GAP - twoLines, getWidth() - 2 * GAP, twoLines);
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
            draw(canvas, near, (getWidth() - side) / 2, (title.getY() + GAP - side) / 2, side);
        }
    }

    private int pictureSide() {
        return Math.min(title.getY() - GAP, getWidth() - 2 * GAP);
    }

    private static void draw(Graphics2D canvas, BufferedImage image, int left, int top, int side) {
        canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        canvas.drawImage(image, left, top, side, side, null);
        canvas.dispose();
    }
}
