package org.crumple.engine.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crumple.core.math.Curve;
import org.crumple.core.mesh.Bounds;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Support;
import org.crumple.engine.model.Tool;

/** The times that steps must land on: the ends of stages, the corners of curves, and changes of support. */
public final class Schedule {
    /** Travel is a blow if its stage is over before sound has crossed a body this many times. */
    private static final double SUDDEN_CROSSINGS = 1000;

    private final Model model;
    private final List<Curve> travels;
    private final List<Curve> curves;
    private final double[] corners;

    /** Times closer than this are one. */
    private final double resolution;

    public Schedule(Model model) {
        this.model = model;
        resolution = 1e-12 * model.endTime();
        Stream<Motion> motions = Stream.concat(
                model.tools().stream().map(Tool::motion),
                model.supports().stream().map(Support::motion));
        travels = Stream.concat(
                        motions.map(Motion::travel),
                        model.dynamics().rigidSupports().stream().map(support -> support.sweep(model)))
                .toList();
        curves = Stream.concat(travels.stream(), model.loads().stream().map(Load::scale))
                .toList();
        corners = DoubleStream.concat(
                        switches(), curves.stream().map(Curve::times).flatMapToDouble(Arrays::stream))
                .filter(time -> time > 0 && time <= model.endTime())
                .sorted()
                .distinct()
                .toArray();
    }

    private DoubleStream switches() {
        return Stream.of(
                        model.stages().stream().mapToDouble(Stage::end),
                        model.supports().stream()
                                .flatMapToDouble(support -> DoubleStream.of(support.from(), support.until())),
                        model.dynamics().rigidSupports().stream()
                                .flatMapToDouble(support -> DoubleStream.of(support.from(), support.until())))
                .flatMapToDouble(times -> times);
    }

    public double nextCorner(double time) {
        int next = firstAfter(time);
        while (next + 1 < corners.length && corners[next + 1] - corners[next] < resolution) {
            next++;
        }
        return corners[next];
    }

    private int firstAfter(double time) {
        int found = Arrays.binarySearch(corners, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The stage of the step that starts at this time. */
    public Stage stage(double time) {
        return model.stages().stream()
                .filter(stage -> stage.end() > time)
                .findFirst()
                .orElse(model.stages().getLast());
    }

    double stageStart(double time) {
        return model.stages().stream()
                .mapToDouble(Stage::end)
                .filter(end -> end <= time)
                .max()
                .orElse(0);
    }

    double stageDuration(double time) {
        return stage(time).end() - stageStart(time);
    }

    /** Whether the loading switches, or changes its rate by more than half, at this time. */
    public boolean isAbrupt(double time) {
        if (time == 0 || switches().anyMatch(when -> Math.abs(when - time) < resolution)) {
            return true;
        }
        int here = Arrays.binarySearch(corners, time);
        if (here < 0) {
            return false;
        }
        double earlier = Arrays.stream(corners)
                .filter(corner -> corner < time - resolution)
                .max()
                .orElse(0);
        return curves.stream().anyMatch(curve -> {
            double before = rate(curve, earlier, time);
            double after = rate(curve, time, nextCorner(time));
            return Math.abs(after - before) > 0.5 * Math.max(Math.abs(before), Math.abs(after));
        });
    }

    /** The fastest prescribed motion from this time to the next corner, in m/s. */
    public double speed(double time) {
        return travels.stream()
                .mapToDouble(travel -> Math.abs(rate(travel, time, nextCorner(time))))
                .max()
                .orElse(0);
    }

    /** Whether inertia or a sudden travel, rather than a steady one, is what brings the parts together. */
    boolean isImpact() {
        return model.stages().stream().anyMatch(Stage::inertia)
                && (!model.dynamics().launches().isEmpty()
                        || !model.dynamics().rigidBodies().isEmpty()
                        || totalTravel() == 0
                        || hasSuddenTravel());
    }

    private boolean hasSuddenTravel() {
        double crossing = model.bodies().stream()
                .mapToDouble(body -> Bounds.of(body.mesh().coordinates()).size().length()
                        * Math.sqrt(body.density() / body.law().youngsModulus()))
                .max()
                .orElseThrow();
        return DoubleStream.iterate(0, time -> time < model.endTime(), this::nextCorner)
                .anyMatch(time ->
                        stage(time).inertia() && speed(time) > 0 && stageDuration(time) < SUDDEN_CROSSINGS * crossing);
    }

    /** The sum over the whole run of the fastest prescribed motion, in metres. */
    double totalTravel() {
        double sum = 0;
        for (double time = 0; time < model.endTime(); time = nextCorner(time)) {
            sum += speed(time) * (nextCorner(time) - time);
        }
        return sum;
    }

    private static double rate(Curve curve, double from, double to) {
        return (curve.at(to) - curve.at(from)) / (to - from);
    }
}
