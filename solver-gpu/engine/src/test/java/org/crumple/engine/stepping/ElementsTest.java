package org.crumple.engine.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.model.Load;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.VonMises;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The elements against closed forms. None may lock, in bending, near incompressibility or in plastic flow. */
class ElementsTest {
    private static final Curve RAMP = Curve.ramp(1, 1);

    /** Distorted elements, compressed to a logarithmic strain of −0.1: 348.26 MPa and the same state everywhere. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"TRI3", "QUAD4"})
    void patchTest(ElementType type) throws Exception {
        SplittableRandom random = new SplittableRandom(5);
        Mesh mesh = Rig.as(type, Shapes.grid(3, 3, 2, false, at -> {
            // A solid-shell's fibres stay straight through the wall; the others are distorted at random.
            double sway = Math.sin(Math.PI * at.x()) * Math.sin(Math.PI * at.y()) * 0.12;
            Vec3 shift = type == ElementType.SOLID_SHELL8
                    ? new Vec3(Math.cos(7 * at.y()), Math.sin(9 * at.x()), 0)
                    : new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1))
                            .times(Math.sin(Math.PI * at.z()));
            return at.plus(shift.times(sway)).times(0.01);
        }));
        Rig rig = new Rig(mesh, Rig.STEEL);
        rig.move(rig.face(Vec3.X), Vec3.X, Curve.ramp(1, 0.01 * Math.expm1(-0.1)));
        Stream.of(Vec3.X, Vec3.Y, Vec3.Z).forEach(axis -> rig.hold(rig.face(axis.times(-1)), axis));

        Rig.Result result = rig.run();

        assertThat(result.last().reactions().getFirst().x())
                .isCloseTo(-348.2587e6 * 1e-4 * Math.exp(0.1), withinPercentage(0.05));
        for (double strain : result.fields().getFirst().plasticStrain()) {
            assertThat(strain).isCloseTo(0.0982587, withinPercentage(0.1));
        }
    }

    /** δ = 4FL³/Ebt³. */
    @ParameterizedTest
    @CsvSource({
        "SOLID_SHELL8, 1000, 0, 10",
        "SOLID_SHELL8, 100, 0.3, 40",
        "SOLID_SHELL8, 100, 0.499, 40",
        "TET10, 100, 0, 20",
        "BENDING_HEX8, 100, 0.3, 40",
        "BENDING_HEX8, 100, 0.499, 40",
        "HEX20, 100, 0.3, 20"
    })
    void thinCantilever(ElementType type, double slenderness, double poissonsRatio, int elements) throws Exception {
        double thickness = 1 / slenderness;
        double deflection = 0.002;
        double force = deflection * 200e9 * 0.02 * Math.pow(thickness, 3) / 4;
        Rig rig = new Rig(Rig.box(type, new Vec3(1, 0.02, thickness), elements, 1, 1), Hencky.of(200e9, poissonsRatio));
        rig.hold(rig.face(Vec3.X.times(-1)), Vec3.X, Vec3.Y, Vec3.Z)
                .load(new Load.Force(0, rig.face(Vec3.X), Vec3.Z.times(force), RAMP));
        assertThat(report(
                        "cantilever " + type + " " + slenderness + " " + poissonsRatio,
                        rig.run().displacement(rig.face(Vec3.X)).z() / deflection))
                .isCloseTo(1, within(0.02));
    }

    /** The elastica at FL²/EI = 2: the tip drops 0.49346 L and draws back 0.16064 L. */
    @Test
    void cantileverAtLargeDeflection() throws Exception {
        Rig rig = new Rig(Rig.box(ElementType.SOLID_SHELL8, new Vec3(1, 0.05, 0.005), 20, 1, 1), Hencky.of(200e9, 0));
        double force = 2 * 200e9 * 0.05 * Math.pow(0.005, 3) / 12;
        rig.hold(rig.face(Vec3.X.times(-1)), Vec3.X, Vec3.Y, Vec3.Z)
                .load(new Load.Force(0, rig.face(Vec3.X), Vec3.Z.times(force), RAMP));
        Vec3 tip = rig.run().displacement(rig.face(Vec3.X));
        assertThat(report("elastica", tip.z() / 0.49346)).isCloseTo(1, within(0.003));
        assertThat(tip.x()).isCloseTo(-0.16064, withinPercentage(0.5));
    }

    /** Lamé, in plane strain: the bore grows by (1 + ν) p a ((1 − 2ν) a² + b²)/(E (b² − a²)). */
    @ParameterizedTest
    @EnumSource(names = {"HEX8", "SOLID_SHELL8", "TET10", "BENDING_HEX8", "HEX20", "WEDGE6"})
    void nearlyIncompressibleCylinder(ElementType type) throws Exception {
        double poissonsRatio = 0.49999;
        Rig rig = quarterCylinder(type, Hencky.of(200e9, poissonsRatio));
        rig.load(new Load.Pressure(0, rig.nodes(at -> Math.hypot(at.x(), at.y()) < 0.1 + 1e-9), 1e7, RAMP));
        double growth = (1 + poissonsRatio) * 1e7 * 0.1 * ((1 - 2 * poissonsRatio) * 0.01 + 0.04) / (200e9 * 0.03);
        double found = rig.run()
                .displacement(rig.nodes(at -> at.y() < 1e-9 && at.x() < 0.1 + 1e-9))
                .x();
        assertThat(report("Lamé " + type, found / growth)).isCloseTo(1, within(0.01));
    }

    /** Hill: a perfectly plastic cylinder gives way at (2/√3) σ ln(b/a), which the cut face's reaction measures. */
    @ParameterizedTest
    @EnumSource(names = {"HEX8", "SOLID_SHELL8", "TET10", "BENDING_HEX8", "HEX20", "WEDGE6"})
    void plasticCollapseOfACylinder(ElementType type) throws Exception {
        Rig rig = quarterCylinder(type, new VonMises(Hencky.of(200e9, 0.3), Hardening.linear(2e6, 0)));
        int[] bore = rig.nodes(at -> Math.hypot(at.x(), at.y()) < 0.1 + 1e-9);
        double limit = 2 / Math.sqrt(3) * 2e6 * Math.log(2);
        rig.load(new Load.Pressure(0, bore, 1.1 * limit, RAMP));
        double[] carried = {0};
        assertThatThrownBy(() -> rig.run(simulation -> {
                    if (Vectors.longest(simulation.fields(0).displacements()) > 2e-4) {
                        throw new CancellationException();
                    }
                    carried[0] = 1.1 * simulation.time();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(report("collapse " + type, carried[0])).isCloseTo(1, within(0.015));
    }

    /** A strip bent far past yield carries the full plastic moment, σbt²/4, times 2/√3 in plane strain. */
    @Test
    void plasticMomentOfASolidShell() throws Exception {
        Rig rig = new Rig(
                Rig.box(ElementType.SOLID_SHELL8, new Vec3(0.1, 0.002, 0.002), 50, 1, 1),
                new VonMises(Rig.ELASTIC, Hardening.linear(25e6, 0)));
        rig.move(rig.face(new Vec3(1, 0, 1)), Vec3.Z, Curve.ramp(1, 0.003))
                .hold(rig.nodes(_ -> true), Vec3.Y)
                .hold(rig.face(Vec3.X.times(-1)), Vec3.X, Vec3.Z);
        double moment = rig.run().last().reactions().getFirst().z() * 0.099;
        assertThat(report("plastic moment", moment / (2 / Math.sqrt(3) * 25e6 * 0.002 * 4e-6 / 4)))
                .isCloseTo(1, within(0.01));
    }

    /** Radii 0.1 and 0.2 m; support 0 is the cut at y = 0. */
    private static Rig quarterCylinder(ElementType type, MaterialLaw law) {
        Rig rig = new Rig(
                Rig.as(type, Shapes.grid(16, 1, 6, false, at -> {
                    double radius = 0.1 * (1 + at.z());
                    return new Vec3(
                            radius * Math.cos(Math.PI / 2 * at.x()),
                            radius * Math.sin(Math.PI / 2 * at.x()),
                            0.02 * at.y());
                })),
                law);
        return rig.hold(rig.face(Vec3.Y.times(-1)), Vec3.Y)
                .hold(rig.face(Vec3.X.times(-1)), Vec3.X)
                .hold(rig.face(Vec3.Z), Vec3.Z)
                .hold(rig.face(Vec3.Z.times(-1)), Vec3.Z);
    }

    /** Prints a ratio to its closed form, for docs/verification.md. */
    static double report(String what, double ratio) {
        System.out.printf(Locale.ROOT, "verification: %s: %+.3f%%%n", what, 100 * (ratio - 1));
        return ratio;
    }
}
