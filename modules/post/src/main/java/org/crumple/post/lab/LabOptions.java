package org.crumple.post.lab;

import org.crumple.post.signal.Cfc;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a laboratory's file, as typed. Whatever is null is chosen to fit the run.
 *
 * @param channel the run's channel on the y axis, and {@code against} that on the x axis
 * @param xColumn a heading or number, as is {@code yColumn}
 * @param flip whether to reverse the sign of the file's y values
 * @param zero the file's x reading, with its unit, at which the run starts
 * @param offset the file's y reading, with its unit, that stands for no load
 * @param stiffness that of the machine, such as {@code 200 kN/mm}
 * @param cfc the filter for both curves, which must be in time
 */
public record LabOptions(
        @Nullable String channel,
        @Nullable String against,
        @Nullable String xColumn,
        @Nullable String yColumn,
        @Nullable String xUnit,
        @Nullable String yUnit,
        @Nullable Boolean flip,
        @Nullable String zero,
        @Nullable String offset,
        @Nullable String stiffness,
        @Nullable Cfc cfc) {
    /** Leaves every choice open. */
    public static final LabOptions AUTOMATIC =
            new LabOptions(null, null, null, null, null, null, null, null, null, null, null);
}
