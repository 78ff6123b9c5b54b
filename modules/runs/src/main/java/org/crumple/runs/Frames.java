package org.crumple.runs;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.cases.model.Plane;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.BodyFields;
import org.crumple.engine.model.ElementField;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Pose;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.Solver;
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
        return slot(now, EVENLY_SPACED) > slot(before, EVENLY_SPACED)
                || now >= job.model().stages().get(stageAt(now)).end();
    }

    /** Whether another whole per cent of the test is done. */
    boolean perCentBetween(double before, double now) {
        return slot(now, 100) > slot(before, 100);
    }

    /** The parts as they are modelled, without their mirror images. */
    List<Frame.Part> modelled(Solver solver) {
        List<Body> bodies = job.model().bodies();
        return IntStream.range(0, bodies.size())
                .mapToObj(body -> part(bodies.get(body).mesh(), solver.fields(body)))
                .toList();
    }

    /** The whole specimen and the case's own tools, without the walls at planes of symmetry. */
    Frame whole(Sample sample, List<Frame.Part> modelled) {
        Model model = job.model();
        List<Frame.Tool> tools = IntStream.range(
                        0, job.assembly().setup().tools().size())
                .mapToObj(tool ->
                        moved(model.tools().get(tool), sample.tools().get(tool).pose()))
                .toList();
        Frame frame = new Frame(sample.time(), modelled, tools);
        for (Plane plane : job.assembly().symmetry().planes()) {
            frame = new Mirror(plane).doubled(frame);
        }
        return frame;
    }

    private static Frame.Part part(Mesh mesh, BodyFields fields) {
        Map<Frame.Field, double[]> others = new EnumMap<>(Frame.Field.class);
        fields.others().forEach((field, values) -> others.put(shown(field), values));
        return new Frame.Part(
                mesh.withCoordinates(fields.positions()),
                fields.displacements(),
                fields.velocities(),
                fields.vonMises(),
                fields.plasticStrain(),
                others);
    }

    private static Frame.Field shown(ElementField field) {
        return switch (field) {
            case THICKNESS -> Frame.Field.THICKNESS;
            case TEMPERATURE -> Frame.Field.TEMPERATURE;
            case DAMAGE -> Frame.Field.DAMAGE;
            case ERODED -> Frame.Field.ERODED;
        };
    }

    private long slot(double time, int slots) {
        return (long) (slots * done(time) + 1e-9);
    }

    private static Frame.Tool moved(Tool tool, Pose pose) {
        return switch (tool) {
            case Tool.Plane plane -> new Frame.Plane(pose.move(plane.point()), pose.turn(plane.normal()));
            case Tool.Meshed meshed -> {
                double[] vertices = new double[meshed.vertices().length];
                for (int vertex = 0; vertex < vertices.length / 3; vertex++) {
                    pose.move(Vec3.at(meshed.vertices(), vertex)).store(vertices, vertex);
                }
                yield new Frame.Meshed(vertices, meshed.triangles());
            }
        };
    }
}
