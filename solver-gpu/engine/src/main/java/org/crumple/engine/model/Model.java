package org.crumple.engine.model;

import java.util.List;

/** A whole problem. Bodies and tools share one set of names. Time starts at zero and runs on through the stages. */
public record Model(
        List<Body> bodies,
        List<Tool> tools,
        List<Support> supports,
        List<Load> loads,
        Friction friction,
        List<Stage> stages,
        Controls controls) {
    public double endTime() {
        return stages.getLast().end();
    }
}
