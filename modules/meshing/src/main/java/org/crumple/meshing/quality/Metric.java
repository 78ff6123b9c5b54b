package org.crumple.meshing.quality;

/** What is measured of an element, from its corners. */
public enum Metric {
    /** At its worst corner: 1 for a regular element, 0 for a flat one, and negative if it is inside out. */
    JACOBIAN(true),
    /** Its longest edge over its shortest. */
    ASPECT_RATIO(false),
    /** The angle between the halves of its most twisted quadrilateral, in radians. */
    WARPAGE(false),
    /** The distance that sound may cross in one stable explicit step, in the mesh's unit. */
    STEP_LENGTH(true);

    private final boolean lowIsBad;

    Metric(boolean lowIsBad) {
        this.lowIsBad = lowIsBad;
    }

    public boolean lowIsBad() {
        return lowIsBad;
    }
}
