package org.crumple.render;

/** The colours of a picture, as 0xRRGGBB. */
public record Theme(int background, int text, int quietText, int tool, int glass, int glassEdge) {
    public static final Theme LIGHT = new Theme(0xFFFFFF, 0x1E2430, 0x5A6472, 0xEBEFF4, 0x8FB0D2, 0x5B7794);
    public static final Theme DARK = new Theme(0x24272C, 0xE6E9EE, 0xA9B1BC, 0x69727F, 0x8FB0D2, 0xA3BEDA);

    /** Of lines and shadows. */
    public static final int INK = 0x1E2430;

    public static final int SELECTION = 0x6FB4FF;

    /** The colour of a body that no field colours. */
    public int colourOf(Body body) {
        if (body.selected()) {
            return SELECTION;
        }
        return switch (body.kind()) {
            case FIELD, PART -> ColourMap.HEAT.at(0);
            case TOOL, SOLID_TOOL -> tool;
            case SUPPORT -> 0x2FB592;
            case LOAD -> 0xE8503A;
            case MOTION -> 0xF8A13F;
            case MASS -> 0x7D8799;
            case JOINT -> 0xD9549B;
            case SENSOR -> 0x8E6BE0;
        };
    }

    public int tintOf(Body pane) {
        return pane.selected() ? SELECTION : glass;
    }

    public int edgeOf(Body pane) {
        return pane.selected() ? 0x2E8BF0 : glassEdge;
    }

    /** How much of what lies behind it a tool that is seen through hides. */
    public static double opacityOf(Body pane) {
        return pane.selected() ? 0.42 : 0.16;
    }
}
