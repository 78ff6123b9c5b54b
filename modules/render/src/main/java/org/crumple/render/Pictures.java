package org.crumple.render;

import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** What all pictures share. */
public final class Pictures {
    private static final int LONGEST_LINE = 120;

    private Pictures() {}

    /** False on a system with no fonts or font libraries, where Java fails in many ways at the first letter. */
    public static boolean canDrawText() {
        try {
            Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            graphics.drawString("0", 0, 0);
            graphics.dispose();
            return true;
        } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
            return false;
        }
    }

    /** A user's text as one line, short enough for a caption. */
    public static String oneLine(String text) {
        String line = text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        return line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line;
    }

    public static byte[] png(BufferedImage image) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        }
        return bytes.toByteArray();
    }
}
