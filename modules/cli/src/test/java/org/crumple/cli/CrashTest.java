package org.crumple.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.cli.Bench.AREA;
import static org.crumple.cli.Bench.MASS;
import static org.crumple.cli.Bench.MODULUS;
import static org.crumple.cli.Bench.SIDE;
import static org.crumple.cli.Bench.crumple;
import static org.crumple.cli.Bench.last;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.crumple.cli.Bench.Reply;
import org.crumple.results.Frame;
import org.crumple.results.History;
import org.crumple.results.RunReader;
import org.crumple.results.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Crashes of the bench's cube, from the case to the run folder. */
class CrashTest {
    private static final String EXPLICIT = "solver.scheme=explicit";
    private static final String DROP = """
            test={"type": "drop", "mass": "10 kg", "speed": "2 m/s", "friction": 0, "duration": "1 ms"}""";

    /** Another cube, moved along x by the first number of millimetres and along y by the second. */
    private static final String SECOND_CUBE = """
            parts.other={"shape": {"type": "box", "size": "10 10 10 mm"}, "material": "steel", "mesh": {"size": "5 mm"},
                         "position": "%s %s 0 mm"}""";

    @TempDir
    Path folder;

    private Bench bench() {
        return new Bench(folder);
    }

    private static Summary.Health health(RunReader run) {
        return Objects.requireNonNull(run.summary().health());
    }

    /** A quarter of the cube stands for the whole, and takes 20 J as V (σ ε + H ε²/2). */
    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void aHammerStopsWhereItsEnergyIsSpent(String scheme) throws IOException {
        RunReader run = bench().run(DROP, "solver.scheme=" + scheme, "test.symmetry=[\"x\", \"y\"]");
        Summary summary = run.summary();
        Summary.Crush crush = Objects.requireNonNull(summary.crush());
        double strain = (Math.sqrt(250e6 * 250e6 + 2 * 1e9 * 20 / (AREA * SIDE)) - 250e6) / 1e9;
        assertThat(crush.maxStroke()).isCloseTo(SIDE * -Math.expm1(-strain), withinPercentage(3));
        assertThat(crush.absorbedEnergy()).isCloseTo(20, withinPercentage(2));
        assertThat(summary.energyResidual()).isLessThan(0.02);
        assertThat(health(run).explicit()).isEqualTo(scheme.equals("explicit"));
        assertThat(summary.parts().values()).singleElement().satisfies(cube -> {
            assertThat(cube.mass()).isCloseTo(MASS, withinPercentage(1e-6));
            assertThat(cube.bounds().size().x()).isCloseTo(SIDE * Math.exp(strain / 2), withinPercentage(1));
        });

        History history = run.history();
        assertThat(last(history, "speed")).isNegative();
        assertThat(last(history, "impulse"))
                .isCloseTo(10 * (2 - last(history, "speed") + 9.81e-3), withinPercentage(0.1));
        assertThat(run.lastFrame().orElseThrow().tools())
                .anySatisfy(tool -> assertThat(((Frame.Plane) tool).point().z())
                        .isCloseTo(SIDE - last(history, "stroke"), within(1e-3 * SIDE)));
        assertThat(run.folder().resolve("run.log")).content().doesNotContain("warning");
    }

    /** It pushes with ρ c v A while the wave runs to its far end and back. */
    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void anElasticBarLeavesTheWallAsFastAsItCame(String scheme) throws IOException {
        RunReader run = bench().run(
                        "solver.scheme=" + scheme,
                        "materials.steel.poissonsRatio=0",
                        "parts.cube.shape.size=10 10 300 mm",
                        "parts.cube.mesh={\"size\": \"10 mm\", \"layers\": 1}",
                        """
                test={"type": "impact", "speed": "1 m/s", "friction": 0, "duration": "0.2 ms",
                      "probes": {"waist": {"type": "section", "point": "0 0 145 mm", "normal": "z"},
                                 "centre": {"type": "accelerometer", "of": "cube"}}}""");
        History history = run.history();
        double momentum = 30 * MASS;
        assertThat(last(history, "momentum z")).isCloseTo(momentum, withinPercentage(5));
        assertThat(last(history, "impulse")).isCloseTo(momentum + last(history, "momentum z"), withinPercentage(0.1));
        double force = Math.sqrt(7850 * MODULUS) * AREA;
        double[] pushing = DoubleStream.of(history.column("force"))
                .filter(push -> push > force / 4)
                .sorted()
                .toArray();
        assertThat(pushing[pushing.length / 2]).isCloseTo(force, withinPercentage(5));
        assertThat(Objects.requireNonNull(run.summary().crush()).absorbedEnergy())
                .isCloseTo(momentum / 2, withinPercentage(3));
        assertThat(DoubleStream.of(history.column("section force waist z"))
                        .min()
                        .orElseThrow())
                .isBetween(-1.4 * force, -0.9 * force);
        assertThat(run.folder().toFile().list())
                .contains("force-time.png", "momentum.png", "acceleration.png", "section-force.png");
    }

    @ParameterizedTest
    @CsvSource({"implicit, 1e-4", "explicit, 1e-10"})
    void aFreeCollisionKeepsItsMomenta(String scheme, double tolerance) throws IOException {
        RunReader run = new RunReader(folder.resolve("run"));
        Reply reply = crumple(
                bench().words(run.folder(), 2, "solver.scheme=" + scheme, SECOND_CUBE.formatted(10.01, 4), """
                test={"type": "collision", "duration": "40 us", "velocities": {"blow": {"of": "cube", "velocity": "20 0 0 m/s"}}}"""));
        assertThat(reply.out())
                .contains("finished", "Kinetic energy", "its velocity changed by")
                .doesNotContain("Stroke");
        History history = run.history();
        double momentum = 20 * MASS;
        assertThat(DoubleStream.of(history.column("momentum x")))
                .allSatisfy(total -> assertThat(total).isCloseTo(momentum, within(tolerance * momentum)));
        assertThat(last(history, "momentum x of other")).isGreaterThan(0.4 * momentum);
        assertThat(last(history, "angular momentum z")).isCloseTo(0, within(1e-3 * momentum * SIDE));
        assertThat(run.summary().energyResidual()).isLessThan(0.02);
    }

    @Test
    void anExplicitPressGivesTheStaticForce() throws IOException {
        RunReader run = bench().run(EXPLICIT);
        double plasticStrain = (0.1 - 250e6 / MODULUS) / (1 + 1e9 / MODULUS);
        double force = (250e6 + 1e9 * plasticStrain) * AREA * Math.exp(0.1);
        assertThat(last(run.history(), "force")).isCloseTo(force, withinPercentage(2));
        assertThat(run.folder().resolve("run.log")).content().doesNotContain("warning");
    }

    @Test
    void aHurriedPressAndAddedMassAreDoubtedAsTheyArise() throws IOException {
        RunReader run = bench().run(EXPLICIT, "test.speed=80 m/s", "solver.massScaling=1 us");
        assertThat(run.folder().resolve("run.log"))
                .content()
                .contains("so far, warning: Kinetic energy reached", "so far, warning: Mass scaling added");
        assertThat(health(run).addedMass()).isGreaterThan(0.03 * MASS);
        assertThat(run.summary().parts().values())
                .allSatisfy(cube -> assertThat(cube.mass()).isCloseTo(MASS, withinPercentage(1e-6)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void aPreloadComesBeforeABlowThatIsCutShort(String scheme) throws IOException {
        RunReader run =
                bench().run(DROP, "solver.scheme=" + scheme, "test.duration=0.125 ms", "test.base=clamped", """
                test.preload={"duration": "1 s", "loads": {"weight": {"type": "force", "set": "cube.top", "force": "0 0 -1 kN"}}}""");
        History history = run.history();
        assertThat(Bench.at(history, "base force", 1)).isCloseTo(1000, withinPercentage(3));
        assertThat(run.summary().energyResidual()).isLessThan(0.02);
        assertThat(run.folder().resolve("run.log")).content().contains("ended before the blow had stopped");
    }

    @Test
    void deletedElementsStayInTheBooks() throws IOException {
        RunReader run = bench().run(
                        EXPLICIT,
                        "parts.cube.shape.size=10 10 30 mm",
                        "materials.steel.failure={\"law\": \"plastic-strain\", \"plasticStrain\": 0.3}",
                        "test={\"type\": \"impact\", \"speed\": \"200 m/s\", \"friction\": 0, \"duration\": \"60 us\"}");
        Frame.Part cube = run.lastFrame().orElseThrow().parts().getFirst();
        assertThat(health(run).erodedElements())
                .isBetween(1L, 23L)
                .isEqualTo(cube.eroded().cardinality());
        assertThat(last(run.history(), "eroded energy")).isPositive();
        assertThat(run.summary().energyResidual()).isLessThan(0.05);
        assertThat(last(run.history(), "impulse"))
                .isCloseTo(200 * 3 * MASS + last(run.history(), "momentum z"), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void aWeldBreaksAtItsStrength(String scheme) throws IOException {
        RunReader run = bench().run("solver.scheme=" + scheme, SECOND_CUBE.formatted(10.1, 0), """
                test={"type": "custom", "steps": {"pull": {"duration": "0.3 ms", "inertia": true}},
                      "supports": {"foot": {"type": "fixed", "set": "cube.x-min"}},
                      "loads": {"pull": {"type": "force", "set": "other.x-max", "force": "2.5 0 0 kN"}},
                      "joints": {"nugget": {"type": "spot-weld", "between": ["cube", "other"], "point": "5 0 5 mm",
                                            "diameter": "4 mm", "normalStrength": "2 kN"}}}""");
        assertThat(health(run).brokenWelds()).containsExactly("nugget");
        long intact = DoubleStream.of(run.history().column("eroded energy"))
                .takeWhile(lost -> lost == 0)
                .count();
        assertThat(run.history().column("base force")[(int) intact - 1]).isCloseTo(2000, withinPercentage(5));
        assertThat(run.summary().energyResidual()).isLessThan(0.05);
    }

    @Test
    void anUnstableRunStopsAtOnceAndNamesTheElement() throws IOException {
        RunReader run = new RunReader(folder.resolve("run"));
        Reply reply = crumple(bench().words(run.folder(), 1, DROP, EXPLICIT, "solver.stepScale=3"));
        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.err()).containsPattern("element \\d+ of .cube.").contains("solver.stepScale");
        assertThat(run.summary().steps()).isLessThan(100);
        assertThat(run.history().rows().stream().flatMapToDouble(DoubleStream::of))
                .allMatch(Double::isFinite);
        assertThat(run.lastFrame().orElseThrow().parts()).allMatch(Frame.Part::isFinite);
        assertThat(run.folder().resolve("summary.json")).content().doesNotContain("NaN", "null", "Infinity");
    }

    @ParameterizedTest
    @CsvSource({"implicit, 15", "explicit, 130"})
    void aCancelledDropResumesOnOtherThreadsAsIfUnbroken(String scheme, int rows) throws IOException {
        String[] settings = {DROP, "solver.scheme=" + scheme, "test.friction=0.2", "test.duration=0.3 ms"};
        RunReader unbroken = bench().run(settings);
        RunReader broken = new RunReader(folder.resolve("broken"));
        assertThat(crumple(() -> broken.history().rows().size() > rows, bench().words(broken.folder(), 2, settings))
                        .status())
                .isEqualTo(130);
        assertThat(broken.frames().getLast().time()).isEqualTo(last(broken.history(), "time"));
        assertThat(broken.checkpoint().orElseThrow().time()).isPositive();

        assertThat(crumple("run", broken.folder().resolve("case.json"), "--resume")
                        .status())
                .isZero();
        assertThat(broken.folder().resolve("history.csv"))
                .hasSameBinaryContentAs(unbroken.folder().resolve("history.csv"));
        assertThat(broken.frames()).isEqualTo(unbroken.frames());
        assertThat(broken.summary().steps()).isEqualTo(unbroken.summary().steps());
    }
}
