package org.crumple.engine.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Support;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two cubes, welded face to face, of which the first is moved and the second held. */
class SpotWeldTest {
    private static final double NORMAL_STRENGTH = 2000;
    private static final double SHEAR_STRENGTH = 3000;

    private static Rig.Result pull(Vec3 direction, double travel, boolean inertia) throws Exception {
        Rig rig = new Rig(Shapes.cube(Vec3.ZERO, 0.01, 2), Rig.ELASTIC)
                .body(Shapes.cube(Vec3.X.times(-0.0101), 0.01, 2), Rig.ELASTIC);
        int[] grip = rig.face(Vec3.X);
        int[] foot = rig.face(Vec3.X.times(-1));
        rig.move(grip, direction, Curve.ramp(0.01, travel)).hold(grip, Vec3.Z, direction.cross(Vec3.Z));
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            rig.support(new Support("foot", 1, foot, new Motion(axis, Curve.constant(0)), 0, Double.POSITIVE_INFINITY));
        }
        return rig.joint(new Joint.SpotWeld(
                        "nugget", 0, 1, new Vec3(0, 0.005, 0.005), 0.004, NORMAL_STRENGTH, SHEAR_STRENGTH))
                .stages(List.of(new Stage("pull", 0.01, inertia)))
                .runAndResume();
    }

    private static double force(Sample sample) {
        return sample.reactions().getFirst().length();
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void aWeldUnderItsStrengthCarriesThePull(boolean inertia) throws Exception {
        Rig.Result result = pull(Vec3.X, 2e-6, inertia);
        Sample last = result.last();
        assertThat(last.health().brokenWelds()).isEmpty();
        assertThat(force(last)).isBetween(0.3 * NORMAL_STRENGTH, NORMAL_STRENGTH);
        assertThat(last.reactions().get(3).x()).isCloseTo(-force(last), withinPercentage(0.1));
        assertThat(last.energies().elastic()).isCloseTo(force(last) * 2e-6 / 2, withinPercentage(0.5));
        assertThat(result.imbalance()).isLessThan(0.005);
    }

    /** The longer pulls pass the strength within one step of the usual length. */
    @ParameterizedTest
    @CsvSource({
        "false, 2e-5, false",
        "false, 1e-3, false",
        "false, 2e-5, true",
        "false, 1e-3, true",
        "true, 2e-4, false"
    })
    void aWeldBreaksAtItsStrength(boolean shear, double travel, boolean inertia) throws Exception {
        Rig.Result result = pull(shear ? Vec3.Y : Vec3.X, travel, inertia);
        double strength = shear ? SHEAR_STRENGTH : NORMAL_STRENGTH;
        assertThat(result.last().health().brokenWelds()).containsExactly("nugget");
        assertThat(result.samples().stream()
                        .mapToDouble(SpotWeldTest::force)
                        .max()
                        .orElseThrow())
                .isBetween(0.995 * strength, 1.025 * strength);
        assertThat(force(result.last())).isLessThan(0.01 * strength);
        assertThat(result.last().energies().eroded()).isPositive();
    }
}
