package org.crumple.cases.model;

import java.util.Optional;

/**
 * What a testing machine's crosshead does.
 *
 * @param speed absent for a sequence of equilibria
 * @param dwell how long it waits at the end of each stroke, in seconds
 * @param unload whether it unloads after the last stroke, as it does after every other
 * @param recovery how long the test goes on after that, in seconds
 */
public record Programme(
        double stroke, Optional<Double> speed, int cycles, double dwell, boolean unload, double recovery) {
    /** The time of one stroke, in seconds. */
    public double legTime() {
        return speed.map(given -> stroke / given).orElse(1.0);
    }
}
