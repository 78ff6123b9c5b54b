package org.crumple.engine.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.explicit.ExplicitSimulation;
import org.crumple.engine.model.Integrator;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Solver;
import org.crumple.engine.parallel.Workers;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.VonMises;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solids that only files bring, in both schemes. */
class DeckSolidsTest {
    private static final Curve RAMP = Curve.ramp(1, 1);
    private static final Vec3 CUBE = new Vec3(0.01, 0.01, 0.01);
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    /** δ = FL³/3EI, to which shear adds under a thousandth. The wall lies across each axis in turn. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void oneLayerOfBendingHexahedraBendsInAnyDirection(int across) throws Exception {
        int[] counts = {1, 1, 1};
        counts[(across + 1) % 3] = 12;
        Vec3 along = AXES.get((across + 1) % 3);
        Vec3 size = along.plus(AXES.get(across).times(0.01))
                .plus(AXES.get((across + 2) % 3).times(0.02));
        Rig rig =
                new Rig(Rig.box(ElementType.BENDING_HEX8, size, counts[0], counts[1], counts[2]), Hencky.of(200e9, 0));
        rig.hold(rig.face(along.times(-1)), Vec3.X, Vec3.Y, Vec3.Z)
                .load(new Load.Force(0, rig.face(along), AXES.get(across).times(2), RAMP));
        assertThat(rig.run().displacement(rig.face(along)).component(across)).isCloseTo(0.002, withinPercentage(0.3));
    }

    /** Two layers hold the plastic moment σbt²/4, times 2/√3 in plane strain; and the modes are part of a checkpoint. */
    @Test
    void bendingHexahedraCarryThePlasticMomentAndResume() throws Exception {
        Rig rig = new Rig(
                Rig.box(ElementType.BENDING_HEX8, new Vec3(0.1, 0.002, 0.002), 50, 1, 2),
                new VonMises(Rig.ELASTIC, Hardening.linear(25e6, 0)));
        rig.move(rig.face(new Vec3(1, 0, 1)), Vec3.Z, Curve.ramp(1, 0.003))
                .hold(rig.nodes(_ -> true), Vec3.Y)
                .hold(rig.face(Vec3.X.times(-1)), Vec3.X)
                .hold(rig.nodes(at -> at.x() == 0 && at.z() == 0.001), Vec3.Z);
        double moment = rig.runAndResume().last().reactions().getFirst().z() * 0.099;
        assertThat(moment).isCloseTo(2 / Math.sqrt(3) * 25e6 * 0.002 * 4e-6 / 4, withinPercentage(1.5));
    }

    /** A pressure on one side and a force on the next strain a crooked cube uniformly. */
    @ParameterizedTest
    @CsvSource({
        "HEX20, false", "WEDGE6, false", "PYRAMID5, false", "TET4, false", "BENDING_HEX8, false",
        "HEX20, true", "WEDGE6, true", "PYRAMID5, true", "TET4, true", "BENDING_HEX8, true"
    })
    void loadsAreConsistent(ElementType type, boolean explicit) throws Exception {
        Mesh mesh = Rig.as(
                type,
                Shapes.grid(
                        2,
                        2,
                        2,
                        false,
                        at -> at.plus(new Vec3(
                                                at.x() * (1 - at.x()) * (at.y() - 0.3),
                                                at.y() * (1 - at.y()) * (at.z() - 0.6),
                                                at.z() * (1 - at.z()) * at.x())
                                        .times(0.4))
                                .times(0.01)));
        Rig rig = new Rig(mesh, Hencky.of(200e9, 0));
        Curve rise = Curve.ramp(explicit ? 1e-4 : 1, 1);
        AXES.forEach(axis -> rig.hold(rig.face(axis.times(-1)), axis));
        rig.load(new Load.Pressure(0, rig.face(Vec3.Z), 2e7, rise))
                .load(new Load.Force(0, rig.face(Vec3.X), Vec3.X.times(2e3), rise));
        double[] moves = explicit
                ? explicitMoves(rig.damping(5e4, 0), 2e-4)
                : rig.run().fields().getFirst().displacements();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Vec3 exact = new Vec3(
                    1e-4 * mesh.node(node).x(), 0, -1e-4 * mesh.node(node).z());
            assertThat(Vec3.at(moves, node).minus(exact).length()).isLessThan(2e-9);
        }
    }

    @Test
    void twentyNodeHexahedraBendInAnExplicitRun() throws Exception {
        Rig rig = new Rig(Rig.box(ElementType.HEX20, new Vec3(0.1, 0.02, 0.01), 4, 2, 1), Hencky.of(200e9, 0));
        rig.hold(rig.face(Vec3.X.times(-1)), Vec3.X, Vec3.Y, Vec3.Z)
                .load(new Load.Force(0, rig.face(Vec3.X), Vec3.Z.times(100), Curve.ramp(2e-4, 1)))
                .damping(1e4, 0);
        double[] moves = explicitMoves(rig, 1.8e-3);
        // Shear adds 0.6% to 4FL³/Ebt³.
        assertThat(moves[3 * rig.face(Vec3.X)[0] + 2]).isCloseTo(1.006e-4, withinPercentage(0.5));
    }

    /** A press squeezes a cube of steel to a logarithmic strain of −0.1, at 348.26 MPa. Contact cannot pull on the corners of 8-node faces, as an even pressure would, so those give way. */
    @ParameterizedTest
    @CsvSource({"WEDGE6, 0.1", "PYRAMID5, 0.1", "BENDING_HEX8, 0.1", "HEX20, 9"})
    void facesMakeContact(ElementType type, double percent) throws Exception {
        Rig rig = new Rig(Rig.box(type, CUBE, 2, 2, 2), Rig.STEEL).press(0.01, Curve.ramp(1, -0.01 * Math.expm1(-0.1)));
        Stream.of(Vec3.X, Vec3.Y).forEach(axis -> rig.hold(rig.face(axis.times(-1)), axis));
        assertThat(rig.run().last().toolForces().getFirst().length())
                .isCloseTo(348.2587e6 * 1e-4 * Math.exp(0.1), withinPercentage(percent));
    }

    @ParameterizedTest
    @EnumSource(names = {"HEX20", "WEDGE6", "PYRAMID5", "TET4", "BENDING_HEX8"})
    void massesArePositiveAndKeepTheCentreOfMass(ElementType type) throws Exception {
        Mesh mesh = Rig.box(type, CUBE, 2, 1, 3);
        Model model = new Rig(mesh, Rig.STEEL).model();
        double[] masses = new Potential(model, Surface.of(model), new Workers(1), new Phases()).masses;
        Vec3 centre = Vec3.ZERO;
        for (int node = 0; node < masses.length; node++) {
            assertThat(masses[node]).isPositive();
            centre = centre.plus(mesh.node(node).times(masses[node] / (1e-6 * Rig.DENSITY)));
        }
        assertThat(Arrays.stream(masses).sum()).isCloseTo(1e-6 * Rig.DENSITY, within(1e-15));
        assertThat(centre.minus(CUBE.times(0.5)).length()).isLessThan(1e-14);
    }

    private static double[] explicitMoves(Rig rig, double duration) throws Exception {
        try (Solver solver = new ExplicitSimulation(
                rig.lasting(duration, Integrator.CENTRAL_DIFFERENCES).model(), 1)) {
            while (!solver.finished()) {
                solver.advance(() -> false);
            }
            return solver.fields(0).displacements();
        }
    }
}
