package org.crumple.engine.explicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Controls;
import org.crumple.engine.model.Integrator;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Solver;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Stage;
import org.crumple.engine.stepping.Simulation;
import org.crumple.material.law.Hencky;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TwoMaterialsTest {
    /** Two cubes in series, on shared nodes. */
    @ParameterizedTest
    @EnumSource(names = {"BDF2", "CENTRAL_DIFFERENCES"})
    void eachBlockHasItsOwnStiffnessAndWeight(Integrator integrator) throws SolverFailure {
        Bench bench = new Bench(1).bar(Vec3.ZERO, 1, 2, Bench.ELASTIC).holdFoot();
        Mesh bar = bench.bodies.getFirst().mesh();
        List<ElementBlock> halves = IntStream.range(0, 2)
                .mapToObj(half -> new ElementBlock(
                        ElementType.HEX8,
                        Arrays.copyOfRange(bar.blocks().getFirst().nodes(), 8 * half, 8 * half + 8)))
                .toList();
        bench.bodies.set(
                0,
                new Body(
                        "bar",
                        new Mesh(bar.coordinates(), halves, Map.of()),
                        Bench.ELASTIC,
                        Bench.DENSITY,
                        Map.of(1, new Body.Substance(Hencky.of(50e9, 0), 2000))));
        bench.stages = List.of(new Stage("press", 1, false));
        bench.controls = Controls.AUTOMATIC.with(integrator);
        bench.move(bench.level(0.02), Vec3.Z, Curve.ramp(1, -5e-6));
        bench.loads.add(new Load.Gravity(Vec3.Z.times(-1e4), Curve.ramp(1, 1)));
        try (Solver solver =
                integrator.isExplicit() ? new ExplicitSimulation(bench.model(), 1) : new Simulation(bench.model(), 1)) {
            List<Vec3> reactions = Bench.finish(solver).last().reactions();
            assertThat(reactions.get(0).z() + reactions.get(1).z()).isCloseTo(100, withinPercentage(2));
            assertThat(-reactions.get(1).z())
                    .isCloseTo(5e-6 / (1 / 2e9 + 1 / 5e8) - 10 - 50 * 0.2, withinPercentage(0.3));
        }
    }
}
