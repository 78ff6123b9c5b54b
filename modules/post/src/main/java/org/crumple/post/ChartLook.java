package org.crumple.post;

import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The colours and lettering of a chart. The lines take Okabe and Ito's palette, which stays distinct without colour
 * vision.
 *
 * @param font that of the ticks; other text is sized from it
 */
public record ChartLook(Color paper, Color ink, Color grey, Color grid, List<Color> palette, Font font) {
    /** For reports. The palette's yellow is too faint for white paper. */
    public static final ChartLook PRINT = new ChartLook(
            Color.WHITE,
            new Color(0x1E2430),
            new Color(0x5A6472),
            new Color(0xE6E9ED),
            colours(0x0072B2, 0xD55E00, 0x009E73, 0xE69F00, 0xCC79A7, 0x56B4E9),
            new Font(Font.SANS_SERIF, Font.PLAIN, 13));

    /** The palette's deep blue is too faint for dark paper. */
    public static final ChartLook DARK = new ChartLook(
            new Color(0x2B2D30),
            new Color(0xDFE1E5),
            new Color(0xA4AAB3),
            new Color(0x404349),
            colours(0x56B4E9, 0xE69F00, 0x009E73, 0xF0E442, 0xCC79A7, 0xD55E00),
            PRINT.font);

    public ChartLook withFont(Font other) {
        return new ChartLook(paper, ink, grey, grid, palette, other);
    }

    Font font(int style, int pointsLarger) {
        return font.deriveFont(style, font.getSize2D() + pointsLarger);
    }

    private static List<Color> colours(int... values) {
        return IntStream.of(values).mapToObj(Color::new).toList();
    }
}
