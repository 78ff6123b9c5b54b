package org.crumple.material.tester;

import java.util.Locale;

/** The ways to strain a point. Each loads along x, and a sheet lies in the plane of x and y. */
public enum LoadPath {
    /** Pulled, with free sides. */
    TENSION,
    /** Pressed, with free sides and no friction. Shortening and pressure count as positive. */
    COMPRESSION,
    /** Pulled equally along x and y, and free through the thickness. */
    BIAXIAL,
    /** Simple shear, in which x moves by the strain times y. A confining pressure lets the height along y change. */
    SHEAR,
    /** Shortened equally along all axes. The strain is the loss of volume, and the stress is the pressure. */
    HYDROSTATIC,
    /** Pulled and pressed in turn, with free sides, and brought back to no strain. */
    CYCLIC,
    /** Pulled with free sides, and then held. */
    RELAXATION;

    /** As the command line spells it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
