package org.crumple.material.tester;

import java.util.Locale;
import org.crumple.core.units.Dimension;

/** What the tester records. Strain and stress are those that the {@link LoadPath} drives, and have its sign. */
public enum Measure {
    /** Only at a rate. */
    TIME(Dimension.TIME),
    TRUE_STRAIN(Dimension.NONE),
    TRUE_STRESS(Dimension.STRESS),
    ENGINEERING_STRAIN(Dimension.NONE),
    /** Force over first area. In shear and under hydrostatic pressure it is the true stress. */
    ENGINEERING_STRESS(Dimension.STRESS),
    /** The true strain along y, positive when it widens. */
    WIDTH_STRAIN(Dimension.NONE),
    /** That along z. */
    THICKNESS_STRAIN(Dimension.NONE),
    PLASTIC_STRAIN(Dimension.NONE),
    /** Only if the law heats. */
    TEMPERATURE(Dimension.TEMPERATURE),
    /** Only if the law can fail. */
    DAMAGE(Dimension.NONE);

    private final Dimension dimension;

    Measure(Dimension dimension) {
        this.dimension = dimension;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** Such as {@code true strain}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
