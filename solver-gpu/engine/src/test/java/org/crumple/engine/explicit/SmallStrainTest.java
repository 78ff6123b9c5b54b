package org.crumple.engine.explicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.engine.model.Controls;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Solver;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Stage;
import org.crumple.engine.stepping.Simulation;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.VonMises;
import org.junit.jupiter.api.Test;

class SmallStrainTest {
    private static Bench.Result run(Bench bench) throws SolverFailure {
        bench.stages = List.of(new Stage("load", 1, false));
        bench.controls = Controls.AUTOMATIC.withSmallStrain(true);
        try (Solver solver = new Simulation(bench.model(), 1)) {
            return Bench.finish(solver);
        }
    }

    /** The section and the length stay those at rest, so the force is A (σ + Hε)/(1 + H/E), even at 40%. */
    @Test
    void aCubeGivesTheNominalStress() throws SolverFailure {
        Bench bench = new Bench(1)
                .bar(Vec3.ZERO, 1, 1, new VonMises(Hencky.of(200e9, 0.3), Hardening.linear(250e6, 1e9)))
                .holdFoot();
        Bench.Result result = run(bench.move(bench.level(0.01), Vec3.Z, Curve.ramp(1, -4e-3)));
        double stress = 650e6 / 1.005;
        assertThat(result.last().reactions().getFirst().z()).isCloseTo(1e-4 * stress, withinPercentage(0.1));
        assertThat(result.fields().vonMises()[0]).isCloseTo(stress, withinPercentage(0.1));
        assertThat(result.fields().plasticStrain()[0]).isCloseTo(0.4 - stress / 200e9, withinPercentage(0.1));
        assertThat(result.imbalance()).isLessThan(0.005);
    }

    @Test
    void aPressureActsOnTheShapeAtRest() throws SolverFailure {
        Bench bench = new Bench(1).bar(Vec3.ZERO, 1, 1, Hencky.of(1e6, 0.4)).holdFoot();
        bench.loads.add(new Load.Pressure(0, bench.level(0.01).nodes(), 5e5, Curve.ramp(1, 1)));
        Bench.Result result = run(bench);
        assertThat(result.last().reactions().getFirst().z()).isCloseTo(50, withinPercentage(0.1));
        assertThat(result.fields().displacements()[3 * bench.level(0.01).nodes()[0] + 2])
                .isCloseTo(-5e-3, withinPercentage(0.2));
    }
}
