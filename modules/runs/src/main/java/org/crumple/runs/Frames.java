package org.crumple.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.crumple.cases.model.Plane;
import org.crumple.core.math.Vec3;
import org.crumple.engine.model.BodyFields;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Tool;
import org.crumple.results.Frame;

/** When frames are due, and what they show. The schedule depends on time alone, so a resumed run keeps to it. */
record Frames(Job job) {
    private static final int EVENLY_SPACED = 40;

    /** The stage that a time lies in or ends. */
    int stageAt(double time) {
        List<Stage> stages = job.model().stages();
        int stage = 0;
        while (stage < stages.size() - 1 && time > stages.get(stage).end()) {
            stage++;
        }
        return stage;
    }

    /** From 0 to 1. Stages have equal shares, since a blow of a millisecond can follow a preload of a second. */
    double done(double time) {
        List<Stage> stages = job.model().stages();
        int stage = stageAt(time);
        double start = stage == 0 ? 0 : stages.get(stage - 1).end();
        return (stage + (time - start) / (stages.get(stage).end() - start)) / stages.size();
    }

    boolean dueBetween(double before, double now) {
        return slot(now) > slot(before)
                || now >= job.model().stages().get(stageAt(now)).end();
    }

    /** The whole specimen and the case's own tools, without the walls at planes of symmetry. */
    Frame at(double time, IntFunction<BodyFields> fieldsOf) {
        Model model = job.model();
        List<Frame.Part> parts = new ArrayList<>();
        for (int body = 0; body < model.bodies().size(); body++) {
            BodyFields fields = fieldsOf.apply(body);
            parts.add(new Frame.Part(
                    model.bodies().get(body).mesh().withCoordinates(fields.positions()),
                    fields.displacements(),
                    fields.vonMises(),
                    fields.plasticStrain()));
        }
        List<Tool> tools =
                model.tools().subList(0, job.assembly().setup().tools().size());
        Frame frame = new Frame(
                time, parts, tools.stream().map(tool -> moved(tool, time)).toList());
        for (Plane plane : job.assembly().symmetry().planes()) {
            frame = new Mirror(plane).doubled(frame);
        }
        return frame;
    }

    private long slot(double time) {
        return (long) (EVENLY_SPACED * done(time) + 1e-9);
    }

    private static Frame.Tool moved(Tool tool, double time) {
        Vec3 shift = tool.motion().between(0, time);
        return switch (tool) {
            case Tool.Plane plane -> new Frame.Plane(plane.point().plus(shift), plane.normal());
            case Tool.Meshed meshed -> {
                double[] vertices = new double[meshed.vertices().length];
                Arrays.setAll(vertices, i -> meshed.vertices()[i] + shift.component(i % 3));
                yield new Frame.Meshed(vertices, meshed.triangles());
            }
        };
    }
}
