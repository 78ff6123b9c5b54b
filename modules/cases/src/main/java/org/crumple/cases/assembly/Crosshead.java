package org.crumple.cases.assembly;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.crumple.cases.model.Programme;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Curve;

/** Lays out the steps of a programme, and the curve that the crosshead follows through them. */
final class Crosshead {
    static final String DWELL = "dwell";
    static final String RECOVERY = "recovery";
    private static final String STROKES = "strokes";
    private static final String STEADY = "steady";

    private final Rig rig;
    private final Programme programme;
    private final DoubleStream.Builder times = DoubleStream.builder().add(0);
    private final DoubleStream.Builder factors = DoubleStream.builder().add(0);
    private double clock;

    private Crosshead(Rig rig, Programme programme) {
        this.rig = rig;
        this.programme = programme;
    }

    /**
     * Adds the steps and any steady weight to a rig, and returns the curve's name.
     *
     * @param out the name of a step that loads, as {@code back} is of one that unloads
     */
    static Optional<String> drive(Rig rig, Programme programme, String out, String back) {
        Crosshead crosshead = new Crosshead(rig, programme);
        for (int cycle = 1; cycle <= programme.cycles(); cycle++) {
            String number = programme.cycles() > 1 ? " " + cycle : "";
            crosshead.step(out + number, programme.legTime(), 1);
            crosshead.pause(DWELL + number, programme.dwell(), 1);
            if (cycle < programme.cycles() || programme.unload()) {
                crosshead.step(back + number, programme.legTime(), 0);
            }
        }
        crosshead.pause(RECOVERY, programme.recovery(), 0);
        rig.curves.put(
                STROKES,
                new Curve(
                        crosshead.times.build().toArray(),
                        crosshead.factors.build().toArray()));
        rig.weigh(Optional.of(STEADY));
        if (!rig.loads.isEmpty()) {
            rig.curves.put(STEADY, Curve.constant(1));
        }
        return Optional.of(STROKES);
    }

    private void pause(String name, double duration, double factor) {
        if (duration > 0) {
            step(name, duration, factor);
        }
    }

    private void step(String name, double duration, double factor) {
        rig.steps.put(name, new Setup.Step(duration, programme.speed().isPresent()));
        // A step too short for the clock is refused later, and must leave a valid curve until then.
        clock = Math.max(clock + duration, Math.nextUp(clock));
        times.add(clock);
        factors.add(factor);
    }
}
