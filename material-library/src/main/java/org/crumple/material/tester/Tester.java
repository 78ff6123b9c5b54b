package org.crumple.material.tester;

import static org.crumple.material.tester.LoadedPoint.COMPONENTS;
import static org.crumple.material.tester.LoadedPoint.X;
import static org.crumple.material.tester.LoadedPoint.XY;
import static org.crumple.material.tester.LoadedPoint.Y;
import static org.crumple.material.tester.LoadedPoint.Z;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.tester.Response.Ending;

/** Drives some strains of one point of any law, and holds the stresses that go with the others. A test takes milliseconds. */
public final class Tester {
    /** To each stretch of a path. They crowd at its start, where a curve bends most. */
    private static final int STEPS = 400;

    private static final int CONFINING_STEPS = 20;
    private static final int MOST_HALVINGS = 10;

    private final Loading loading;
    private final LoadedPoint point;

    /** What a unit of the path's strain does to each component that is not free. */
    private final double[] drive;

    private final int[] free;
    private final Map<Measure, DoubleStream.Builder> columns = new EnumMap<>(Measure.class);
    private final double[] stress = new double[COMPONENTS];

    /** How each component went with the path's strain in the last step, which is the guess for the next. */
    private final double[] trend;

    private double[] strain = new double[COMPONENTS];
    private double[] confined = strain;
    private double reached;
    private double time;
    private Ending ending = Ending.FINISHED;

    private Tester(MaterialLaw law, Loading loading) {
        this.loading = loading;
        point = new LoadedPoint(law, loading.angle());
        drive = switch (loading.path()) {
            case TENSION, CYCLIC, RELAXATION -> new double[] {1, 0, 0, 0};
            case COMPRESSION -> new double[] {-1, 0, 0, 0};
            case BIAXIAL -> new double[] {1, 1, 0, 0};
            case SHEAR -> new double[] {0, 0, 0, 1};
            case HYDROSTATIC -> new double[] {-1.0 / 3, -1.0 / 3, -1.0 / 3, 0};
        };
        free = switch (loading.path()) {
            case TENSION, COMPRESSION, CYCLIC, RELAXATION -> new int[] {Y, Z, XY};
            case BIAXIAL -> new int[] {Z, XY};
            case SHEAR -> loading.confiningPressure() > 0 ? new int[] {Y} : new int[0];
            case HYDROSTATIC -> new int[0];
        };
        trend = drive.clone();
        for (Measure measure : Measure.values()) {
            boolean known = switch (measure) {
                case TIME -> loading.rate() > 0;
                case TEMPERATURE -> law.heats();
                case DAMAGE -> law.canFail();
                default -> true;
            };
            if (known) {
                columns.put(measure, DoubleStream.builder());
            }
        }
    }

    /**
     * Tests a law from rest. A relaxation or a viscous law that is given no rate gets one.
     *
     * @throws InputException if the material cannot bear the confining pressure
     */
    public static Response run(MaterialLaw law, Loading loading) {
        Tester tester = new Tester(law, loading.timedFor(law));
        tester.confine(law.bulkModulus());
        tester.follow();
        Map<Measure, double[]> columns = new EnumMap<>(Measure.class);
        tester.columns.forEach(
                (measure, values) -> columns.put(measure, values.build().toArray()));
        return new Response(tester.loading, Collections.unmodifiableMap(columns), tester.ending);
    }

    private void confine(double bulkModulus) {
        double pressure = loading.confiningPressure();
        int steps = pressure > 0 ? CONFINING_STEPS : 1;
        for (int step = 1; step <= steps; step++) {
            for (int axis = X; axis <= Z; axis++) {
                strain[axis] -= Math.min(pressure / steps / (3 * bulkModulus), 0.01);
            }
            Balance sides = new Balance(point, new int[] {X, Y, Z}, pressure * step / steps, Double.POSITIVE_INFINITY);
            if (pressure > 0 && !sides.solve(strain)) {
                throw new InputException(
                        "The material cannot bear a confining pressure of " + Display.format(pressure, Dimension.STRESS)
                                + ".",
                        "Lower it, or check its unit.");
            }
            point.commit(strain, Double.POSITIVE_INFINITY, stress);
        }
        confined = strain.clone();
        record();
    }

    private void follow() {
        double peak = loading.strain();
        strainTo(peak);
        if (loading.path() == LoadPath.CYCLIC) {
            for (int reversal = 1; reversal < 2 * loading.cycles(); reversal++) {
                strainTo(reversal % 2 == 0 ? peak : -peak);
            }
            strainTo(0);
        } else if (loading.path() == LoadPath.RELAXATION) {
            stretch(peak, loading.holdTime());
        }
    }

    private void strainTo(double target) {
        stretch(target, Math.abs(target - reached) / loading.rate());
    }

    /** The duration is infinite in slow loading. */
    private void stretch(double target, double duration) {
        double start = reached;
        for (int step = 1; step <= STEPS && ending == Ending.FINISHED; step++) {
            double share = (double) step * step / (STEPS * STEPS);
            double timeStep = duration * (2 * step - 1) / (STEPS * STEPS);
            advance(start + share * (target - start), timeStep, MOST_HALVINGS);
        }
    }

    private void advance(double target, double timeStep, int halvingsLeft) {
        if (ending != Ending.FINISHED) {
            return;
        }
        double[] trial = new double[COMPONENTS];
        Arrays.setAll(trial, k -> confined[k] + drive[k] * target);
        for (int k : free) {
            trial[k] = strain[k] + trend[k] * (target - reached);
        }
        if (new Balance(point, free, loading.confiningPressure(), timeStep).solve(trial)) {
            accept(trial, target, timeStep);
        } else if (halvingsLeft > 0) {
            advance((reached + target) / 2, timeStep / 2, halvingsLeft - 1);
            advance(target, timeStep / 2, halvingsLeft - 1);
        } else {
            ending = Ending.UNSTABLE;
        }
    }

    private void accept(double[] solved, double target, double timeStep) {
        if (target != reached) {
            Arrays.setAll(trend, k -> (solved[k] - strain[k]) / (target - reached));
        }
        strain = solved;
        reached = target;
        time += timeStep;
        point.commit(strain, timeStep, stress);
        record();
        if (point.state.damage >= 1) {
            ending = Ending.BROKE;
        }
    }

    private void record() {
        columns.forEach((measure, values) -> values.add(measured(measure)));
    }

    private double measured(Measure measure) {
        LoadPath path = loading.path();
        double width = strain[Y] - confined[Y];
        double thickness = strain[Z] - confined[Z];
        return switch (measure) {
            case TIME -> time;
            case TRUE_STRAIN -> reached;
            case TRUE_STRESS -> drivenStress();
            case ENGINEERING_STRAIN ->
                switch (path) {
                    case SHEAR -> reached;
                    case COMPRESSION, HYDROSTATIC -> -Math.expm1(-reached);
                    case TENSION, BIAXIAL, CYCLIC, RELAXATION -> Math.expm1(reached);
                };
            case ENGINEERING_STRESS ->
                drivenStress()
                        * (path == LoadPath.SHEAR || path == LoadPath.HYDROSTATIC ? 1 : Math.exp(width + thickness));
            case WIDTH_STRAIN -> width;
            case THICKNESS_STRAIN -> thickness;
            case PLASTIC_STRAIN -> point.state.plasticStrain;
            case TEMPERATURE -> point.state.temperature;
            case DAMAGE -> point.state.damage;
        };
    }

    private double drivenStress() {
        double pressure = loading.confiningPressure();
        return switch (loading.path()) {
            case TENSION, BIAXIAL, CYCLIC, RELAXATION -> stress[X] + pressure;
            case COMPRESSION -> -stress[X] - pressure;
            case SHEAR -> stress[XY];
            case HYDROSTATIC -> -(stress[X] + stress[Y] + stress[Z]) / 3 - pressure;
        };
    }
}
