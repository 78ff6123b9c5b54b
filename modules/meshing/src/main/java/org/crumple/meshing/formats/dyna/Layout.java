package org.crumple.meshing.formats.dyna;

/** The widths of fixed fields. */
enum Layout {
    STANDARD,
    I10,
    LONG;

    /** The width of a field that has another in the standard layout. */
    int width(int standard) {
        return switch (this) {
            case STANDARD -> standard;
            case I10 -> standard == 8 ? 10 : standard;
            case LONG -> Math.max(standard, 20);
        };
    }
}
