package org.crumple.runs;

import java.util.Optional;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/** Follows a run, and may stop it. */
public interface RunListener {
    /**
     * Where a run has got to, in SI.
     *
     * @param done from 0 to 1; each step of the test has an equal share
     * @param steps cycles, in an explicit run
     * @param ram absent if the test has no stroke and force
     */
    record Progress(double done, long steps, String stage, double time, Optional<Ram> ram) {
        /** For example {@code stroke 12 mm, force 24.1 kN}. */
        public String reading() {
            return ram.map(found -> "stroke " + Display.format(found.stroke, Dimension.LENGTH) + ", force "
                            + Display.format(found.force, Dimension.FORCE))
                    .orElse("time " + Display.format(time, Dimension.TIME));
        }
    }

    record Ram(double stroke, double force) {}

    /** Called on the run's thread, at the start and after each row of the history. */
    void progressed(Progress progress);

    /** Asked often, from any thread. Once it is true, the run stops and leaves its folder readable. */
    boolean cancelled();
}
