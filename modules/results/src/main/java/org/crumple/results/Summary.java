package org.crumple.results;

import java.util.List;
import java.util.Map;
import org.crumple.core.mesh.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * What summary.json holds.
 *
 * @param message why the run failed or stopped
 * @param wallTime in seconds
 * @param crush absent when the test has no force and stroke
 * @param energyResidual the largest size of the energy residual, over the largest energy put in
 * @param health absent while the run goes on, and from the summaries of earlier versions
 * @param parts in the order of the frames' part numbers
 * @param plugIns the outside laws that the parts use
 */
public record Summary(
        Status status,
        @Nullable String title,
        @Nullable String message,
        double wallTime,
        long steps,
        long iterations,
        @Nullable Crush crush,
        double energyResidual,
        @Nullable Health health,
        Map<String, Part> parts,
        List<PlugIn> plugIns) {
    /** A run that was killed outright stays {@code RUNNING}. */
    public enum Status {
        RUNNING,
        FINISHED,
        FAILED,
        CANCELLED
    }

    /**
     * The figures of a force-stroke curve.
     *
     * @param absorbedEnergy the area under it up to {@code maxStroke}
     * @param meanForce that area over that stroke
     */
    public record Crush(double peakForce, double meanForce, double maxStroke, double absorbedEnergy) {}

    /**
     * How the run was solved, and what that did to the whole specimen.
     *
     * @param addedMass by mass scaling
     * @param brokenWelds their names
     */
    public record Health(
            boolean explicit,
            double addedMass,
            double deepestPenetration,
            long erodedElements,
            List<String> brokenWelds) {}

    /** A part's mass, and the box around its final shape, or around its first while the run goes on. */
    public record Part(double mass, Bounds bounds) {}

    /** An outside law, with the name and the SHA-256 of its jar. */
    public record PlugIn(String model, String jar, String sha256) {}

    /** The summary of a run that has just started. */
    public static Summary running(@Nullable String title, Map<String, Part> parts) {
        return new Summary(Status.RUNNING, title, null, 0, 0, 0, null, 0, null, parts, List.of());
    }

    public Summary using(List<PlugIn> laws) {
        return new Summary(
                status, title, message, wallTime, steps, iterations, crush, energyResidual, health, parts, laws);
    }

    /** The text of summary.json. */
    public String toJson() {
        return SummaryJson.write(this);
    }
}
