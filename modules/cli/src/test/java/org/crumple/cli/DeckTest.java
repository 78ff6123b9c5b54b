package org.crumple.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.data.Percentage.withPercentage;
import static org.crumple.cli.Bench.at;
import static org.crumple.cli.Bench.crumple;
import static org.crumple.cli.Bench.last;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.crumple.cli.Bench.Reply;
import org.crumple.results.History;
import org.crumple.results.RunReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Decks of a steel cube of 10 mm with no Poisson effect, whose stiffness is 2 MN/mm. */
class DeckTest {
    private static final double STIFFNESS = 2e9;
    private static final double MASS = 7.85e-3;

    private static final String CUBE = brick(0, 0, "CUBE") + """
            *NSET, NSET=BASE, GENERATE
            1, 4
            *NSET, NSET=TOP, GENERATE
            5, 8
            *MATERIAL, NAME=STEEL
            *ELASTIC
            200000., 0.
            *DENSITY
            7.85e-9
            *SOLID SECTION, ELSET=CUBE, MATERIAL=STEEL
            """;

    private static final String HELD = CUBE + "*BOUNDARY\nBASE, 1, 3\n";
    private static final String PRINT = "*NODE PRINT, NSET=BASE\nRF\n*NODE PRINT, NSET=TOP\nU\n";
    private static final String FACE = "*SURFACE, NAME=FACE\nCUBE, S2\n";
    private static final String SQUEEZE = step("*BOUNDARY\nTOP, 3, 3, -0.001\n");

    /** The static decks are all but linear, so they need few steps. */
    private int stepScale = 25;

    @TempDir
    Path folder;

    /** Nodes and an element numbered after {@code before}, with the bottom at a height. */
    private static String brick(int before, double bottom, String name) {
        StringBuilder text = new StringBuilder("*NODE, NSET=N" + name + "\n");
        StringBuilder element = new StringBuilder().append(before + 1);
        for (int node = 0; node < 8; node++) {
            text.append(before + node + 1)
                    .append(", ")
                    .append(10 * ((node + 1) / 2 % 2))
                    .append(", ")
                    .append(10 * (node / 2 % 2))
                    .append(", ")
                    .append(node < 4 ? bottom : bottom + 10)
                    .append('\n');
            element.append(", ").append(before + node + 1);
        }
        return text + "*ELEMENT, TYPE=C3D8, ELSET=" + name + "\n" + element + "\n";
    }

    private static String step(String conditions) {
        return "*STEP, NLGEOM\n*STATIC\n" + conditions + PRINT + "*END STEP\n";
    }

    private static String contact(String tool) {
        return FACE + "*SURFACE INTERACTION, NAME=SMOOTH\n*CONTACT PAIR, INTERACTION=SMOOTH\nFACE, " + tool + "\n";
    }

    private Path deck(String text) throws IOException {
        return Files.writeString(folder.resolve("cube.inp"), text);
    }

    private History run(Path input) throws IOException {
        Path out = Files.createTempDirectory(folder, "run");
        Reply reply = crumple("run", input, "--out", out, "--threads", 1, "--set", "solver.stepScale=" + stepScale);
        assertThat(reply.status()).as(reply.err()).isZero();
        return new RunReader(out).history();
    }

    private History run(String text) throws IOException {
        return run(deck(text));
    }

    @Test
    void aConvertedCaseRepeatsItsDeck() throws IOException {
        History direct = run(HELD + SQUEEZE);
        assertThat(last(direct, "reaction BASE z")).isCloseTo(STIFFNESS * 1e-6, withPercentage(0.1));

        Path converted = folder.resolve("edited.json");
        assertThat(crumple("convert", folder.resolve("cube.inp"), "--out", converted)
                        .out())
                .contains("mm-t-s", "*ELASTIC");
        assertThat(Files.readString(converted)).contains("200000 MPa", "CUBE.TOP", "edited-meshes/CUBE.vtu");
        assertThat(run(converted).column("reaction BASE z")).isEqualTo(direct.column("reaction BASE z"));
        assertThat(crumple("convert", folder.resolve("cube.inp"), "--out", converted)
                        .err())
                .contains("--overwrite");
    }

    @Test
    void aStoppedDeckResumesAndKeepsItsReport() throws IOException {
        stepScale = 1;
        History unbroken = run(HELD + SQUEEZE);
        Path out = folder.resolve("stopped");
        Path deck = folder.resolve("cube.inp");
        AtomicInteger asked = new AtomicInteger();
        assertThat(crumple(() -> asked.incrementAndGet() > 3, "run", deck, "--out", out)
                        .status())
                .isEqualTo(Crumple.CANCELLED);
        assertThat(crumple("run", deck, "--out", out, "--resume", "--units", "mm-g-ms")
                        .status())
                .isEqualTo(Crumple.BAD_INPUT);
        assertThat(crumple("run", deck, "--out", out, "--resume").status()).isZero();
        assertThat(new RunReader(out).history().column("force")).isEqualTo(unbroken.column("force"));
        assertThat(out.resolve("import-report.txt")).content().contains("Units: mm-t-s", "Used:");
        assertThat(out.resolve("run.log")).content().contains("units: mm-t-s");
    }

    @Test
    void loadsAreCarriedOnReplacedAndReleased() throws IOException {
        History history = run(HELD
                + step("*CLOAD\nTOP, 3, -100.\n")
                + step("*DLOAD\nCUBE, P2, 2.\n")
                + step("*CLOAD\nTOP, 3, -25.\n")
                + step("*CLOAD, OP=NEW\n"));
        double[] expected = {400, 600, 300, 200};
        for (int step = 0; step < expected.length; step++) {
            assertThat(at(history, "reaction BASE z", step + 1)).isCloseTo(expected[step], withPercentage(0.1));
        }
    }

    @Test
    void aStaticDeckWithoutDensityRunsWithAWarning() throws IOException {
        String text = HELD.replace("*DENSITY\n7.85e-9\n", "") + SQUEEZE;
        assertThat(last(run(text), "reaction BASE z")).isCloseTo(2000, withPercentage(0.1));
        assertThat(crumple("check", deck(text)).out()).contains("warning", "--units");
        assertThat(crumple("check", deck(text), "--units", "mm-t-s").out()).doesNotContain("warning");
        assertThat(crumple("check", deck(text), "--units", "mm-t").err()).contains("--units", "not a system");
    }

    @Test
    void everyUnsupportedKeywordIsListedWithItsLine() throws IOException {
        Reply reply = crumple("check", deck("*CREEP\n1.\n*SWELLING\n1.\n" + HELD + SQUEEZE));
        assertThat(reply.status()).isEqualTo(Crumple.BAD_INPUT);
        assertThat(reply.err()).contains("cube.inp:1", "*CREEP", "cube.inp:3", "*SWELLING");
    }

    @Test
    void aFaultOfTheCaseIsShownAtTheDecksLine() throws IOException {
        Reply reply = crumple("check", deck(HELD.replace("200000., 0.", "200000., 0.7") + SQUEEZE));
        assertThat(reply.status()).isEqualTo(Crumple.BAD_INPUT);
        assertThat(reply.err()).containsPattern("cube\\.inp:1[6-8]").doesNotContain(".json");
    }

    @Test
    void aPrescribedBlockIsAToolThatTouchesOnlyWhereDeclared() throws IOException {
        String block = HELD + brick(10, 10, "RAM")
                + "*SOLID SECTION, ELSET=RAM, MATERIAL=STEEL\n*SURFACE, NAME=UNDER\nRAM, S1\n";
        String press = step("*BOUNDARY\nNRAM, 1, 2\nNRAM, 3, 3, -0.1\n*NODE PRINT, NSET=NRAM\nRF\n");
        History touching = run(block + contact("UNDER") + press);
        assertThat(last(touching, "reaction NRAM z")).isCloseTo(-STIFFNESS * 1e-4, withPercentage(3));
        assertThat(last(run(block + press), "reaction BASE z")).isCloseTo(0, within(1e-3));
    }

    @Test
    void anAnalyticalSurfaceAndRigidFacesPressWithTheirOwnSide() throws IOException {
        String reference = "*NODE, NSET=REF\n100, 5., 5., 10.\n";
        String press = step("*BOUNDARY\nREF, 1, 6\nREF, 3, 3, -0.1\n");
        String revolved = """
                *SURFACE, TYPE=REVOLUTION, NAME=TOOL
                5., 5., 10., 5., 5., 11.
                START, 20., 0.
                LINE, 0., 0.
                *RIGID BODY, REF NODE=100, ANALYTICAL SURFACE=TOOL
                """;
        String faceted = """
                *NODE
                21, -5., -5., 10.
                22, 15., -5., 10.
                23, 15., 15., 10.
                24, -5., 15., 10.
                *ELEMENT, TYPE=R3D4, ELSET=PLATE
                21, 21, 22, 23, 24
                *SURFACE, NAME=TOOL
                PLATE, SNEG
                *RIGID BODY, REF NODE=100, ELSET=PLATE
                """;
        String drawn = """
                *SURFACE, TYPE=CYLINDER, NAME=TOOL
                5., 5., 10., 6., 5., 10.
                5., 6., 10.
                START, 20., 0.
                LINE, -20., 0.
                *RIGID BODY, REF NODE=100, ANALYTICAL SURFACE=TOOL
                """;
        for (String tool : new String[] {revolved, faceted, drawn}) {
            assertThat(last(run(HELD + reference + tool + contact("TOOL") + press), "reaction BASE z"))
                    .isCloseTo(STIFFNESS * 1e-4, withPercentage(3));
        }
    }

    @Test
    void couplingsAndEquationsPassOnTheirNodesMotion() throws IOException {
        String model = HELD + "*NODE, NSET=REF\n100, 5., 5., 20.\n" + FACE;
        String coupling = "*COUPLING, CONSTRAINT NAME=GRIP, REF NODE=100, SURFACE=FACE\n";
        for (String link : new String[] {coupling + "*KINEMATIC\n", coupling + "*DISTRIBUTING\n"}) {
            assertThat(last(run(model + link + step("*CLOAD\nREF, 3, 2000.\n")), "displacement TOP z"))
                    .isCloseTo(1e-6, withPercentage(0.5));
        }
        String equation = "*EQUATION\n2\nTOP, 3, 1., REF, 3, -0.5\n";
        assertThat(last(run(model + equation + step("*BOUNDARY\nREF, 3, 3, 0.002\n")), "displacement TOP z"))
                .isCloseTo(1e-6, withPercentage(0.5));
    }

    @Test
    void tiedPartsOfTwoMaterialsActInSeries() throws IOException {
        String soft =
                "*MATERIAL, NAME=SOFT\n*ELASTIC\n100000., 0.\n*DENSITY\n7.85e-9\n*SOLID SECTION, ELSET=CAP, MATERIAL=SOFT\n";
        String pull = "*NSET, NSET=END, GENERATE\n15, 18\n" + step("*BOUNDARY\nEND, 3, 3, 0.003\n");
        String tied = brick(10, 10, "CAP") + FACE + "*SURFACE, NAME=UNDER\nCAP, S1\n*TIE, NAME=GLUE\nUNDER, FACE\n";
        String shared = brick(10, 10, "CAP").replace("11, 11, 12, 13, 14", "11, 5, 6, 7, 8");
        for (String cap : new String[] {tied, shared}) {
            assertThat(last(run(HELD + cap + soft + pull), "reaction BASE z")).isCloseTo(-2000, withPercentage(1));
        }
    }

    @Test
    void aThrownCubeWithAPointMassFallsFreely() throws IOException {
        stepScale = 1;
        History history = run(CUBE + """
                *ELEMENT, TYPE=MASS, ELSET=LUMP
                50, 5
                *MASS, ELSET=LUMP
                7.85e-6
                *INITIAL CONDITIONS, TYPE=VELOCITY
                NCUBE, 1, 1000.
                *STEP
                *DYNAMIC, EXPLICIT
                , 1e-4
                *DLOAD
                , GRAV, 9810., 0., 0., -1.
                *END STEP
                """);
        assertThat(last(history, "momentum x")).isCloseTo(2 * MASS, withPercentage(0.01));
        assertThat(last(history, "momentum z")).isCloseTo(-2 * MASS * 9.81e-4, withPercentage(1));
    }
}
