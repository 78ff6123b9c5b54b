package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.data.Percentage.withPercentage;
import static org.crumple.runs.Histories.last;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.cases.deck.DeckReport;
import org.crumple.cases.deck.lowering.Conversion;
import org.crumple.engine.model.SolverFailure;
import org.crumple.results.History;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Decks of steel cubes of 10 mm with no Poisson effect, solved in memory. */
class DeckRunTest {
    private static final double STIFFNESS = 2e9;
    private static final double MASS = 7.85e-3;
    private static final double END = 2e-4;

    /** Curve 1 rises from 0 to 1 over the run. */
    private static final String COMMON = """
            *KEYWORD
            *CONTROL_TERMINATION
            2e-4
            *MAT_ELASTIC
            1,7.85e-9,2e5,0
            *MAT_RIGID
            2,7.85e-9,2e5,0
            *SECTION_SOLID
            1,1
            *DEFINE_CURVE
            1
            0,0
            2e-4,1
            """;

    private static final String CUBE = cube(1, 0) + "*PART\ncube\n1,1,1\n";
    private static final String BASE = "*SET_NODE_LIST_TITLE\nbase\n1\n11,12,13,14\n*BOUNDARY_SPC_SET\n1,0,1,1,1\n";
    private static final String BLOCK = cube(2, 20) + "*PART\nblock\n2,1,2\n";
    private static final String DROPPED = CUBE + "*INITIAL_VELOCITY\n0\n0,0,-1e4\n";

    private static final String STEEL = "*ELASTIC\n2e5, 0.\n";
    private static final String WIDENED = "Contact of some of a part's surface";

    /** Explicit contacts and ties are springs, which give as much as a single element does. */
    private static final String STATIC = "*CONTROL_IMPLICIT_GENERAL\n1\n";

    @TempDir
    Path folder;

    /** The nodes of part 1 are 11 to 18, and those of part 2 are 21 to 28. */
    private static String cube(int part, int bottom) {
        StringBuilder text = new StringBuilder("*NODE\n");
        StringBuilder element = new StringBuilder("*ELEMENT_SOLID\n" + part + "," + part);
        for (int corner = 0; corner < 8; corner++) {
            int node = 10 * part + corner + 1;
            text.append(node + "," + 10 * ((corner + 1) / 2 % 2) + "," + 10 * (corner / 2 % 2) + ","
                    + (bottom + corner / 4 * 10) + "\n");
            element.append(',').append(node);
        }
        return text.append(element).append('\n').toString();
    }

    /** The same in Abaqus's cards, with sets named N and E and the part's number. */
    private static String brick(int part, int bottom) {
        return cube(part, bottom)
                .replace("*NODE", "*NODE, NSET=N" + part)
                .replace("*ELEMENT_SOLID\n" + part + ",", "*ELEMENT, TYPE=C3D8, ELSET=E" + part + "\n");
    }

    private Conversion dyna(String text) throws IOException {
        return Conversion.of(Files.writeString(folder.resolve("cube.k"), COMMON + text), "mm-t-s");
    }

    /** The first cube, held at its base. */
    private Conversion abaqus(String material, String text) throws IOException {
        String held = brick(1, 0)
                + "*NSET, NSET=BASE\n11, 12, 13, 14\n*NSET, NSET=TOP\n15, 16, 17, 18\n*MATERIAL, NAME=M\n*DENSITY\n7.85e-9\n"
                + material + "*SOLID SECTION, ELSET=E1, MATERIAL=M\n*BOUNDARY\nBASE, 1, 3\n";
        return Conversion.of(Files.writeString(folder.resolve("cube.inp"), held + text), "mm-t-s");
    }

    private static String staticStep(String moved) {
        return "*STEP, NLGEOM\n*STATIC\n*BOUNDARY\n" + moved + "*NODE PRINT, NSET=BASE\nRF\n*END STEP\n";
    }

    private History run(String text) throws IOException, SolverFailure {
        return run(dyna(text));
    }

    private History run(Conversion deck) throws IOException, SolverFailure {
        return Histories.solve(Job.prepare(deck.stageIn(Files.createTempDirectory(folder, "case"))));
    }

    private static List<String> warnings(Conversion deck) {
        return deck.entries().stream()
                .filter(DeckReport.Entry::warns)
                .map(DeckReport.Entry::subject)
                .toList();
    }

    private static double peak(History history, String channel) {
        return Arrays.stream(history.column(channel)).map(Math::abs).max().orElseThrow();
    }

    @Test
    void eachShapeOfWallStopsACubeAfterAMillimetre() throws IOException, SolverFailure {
        for (String wall : new String[] {
            "GEOMETRIC_CYLINDER\n0\n5,20,-1001,5,21,-1001\n1000,30",
            "GEOMETRIC_SPHERE\n0\n5,5,-1001,5,5,0\n1000",
            "GEOMETRIC_PRISM\n0\n-5,-5,-1,-5,-5,0\n0,-5,-1,20,20,5",
            "GEOMETRIC_PRISM\n0\n30,30,-1,30,30,0\n31,30,-1,0,0,5",
            "PLANAR_FINITE\n0\n15,-5,-1,15,-5,0\n15,0,-1,20,20"
        }) {
            History history = run(DROPPED + "*RIGIDWALL_" + wall + "\n");
            double[] force = history.column("reaction wall 1 z");
            int touch = IntStream.range(0, force.length)
                    .filter(row -> force[row] != 0)
                    .findFirst()
                    .orElse(0);
            assertThat(history.column("time")[touch]).as(wall).isCloseTo(1e-4, withPercentage(6));
            assertThat(last(history, "momentum z")).as(wall).isBetween(0.5 * MASS * 10, 1.01 * MASS * 10);
        }
    }

    @Test
    void aFiniteWallIsMissedBesideItsEdge() throws IOException, SolverFailure {
        History history = run(DROPPED + "*RIGIDWALL_PLANAR_FINITE\n0\n15,-5,-1,15,-5,0\n16,-5,-1,20,20\n");
        assertThat(last(history, "momentum z")).isCloseTo(-MASS * 10, withPercentage(1e-6));
    }

    @Test
    void aMovingWallSharesItsMomentum() throws IOException, SolverFailure {
        History history =
                run(CUBE + "*DATABASE_HISTORY_NODE\n11\n*RIGIDWALL_PLANAR_MOVING\n0\n0,0,11,0,0,10\n7.85e-6,1e4\n");
        double cube = last(history, "displacement node 11 z");
        assertThat(cube).isLessThan(-5e-4);
        assertThat(cube + last(history, "displacement wall 1 z")).isCloseTo(-10 * END, withPercentage(2));
    }

    @Test
    void aDrivenWallAndARigidPartPressAlike() throws IOException, SolverFailure {
        for (String ram : new String[] {
            "*DEFINE_CURVE\n2\n0,0\n2e-4,0.1\n*RIGIDWALL_GEOMETRIC_FLAT_MOTION\n0\n0,0,10,0,0,9\n1,0,10\n2,1,0,0,-1\n",
            cube(2, 10)
                    + "*PART\nblock\n2,1,2\n*BOUNDARY_PRESCRIBED_MOTION_RIGID\n2,3,2,1,-0.1\n*CONTACT_SURFACE_TO_SURFACE\n1,2,3,3\n"
        }) {
            assertThat(last(run(STATIC + CUBE + BASE + ram), "reaction base z"))
                    .as(ram)
                    .isCloseTo(STIFFNESS * 1e-4, withPercentage(3));
        }
    }

    @Test
    void aRigidPartTurnsAboutItsCentre() throws IOException, SolverFailure {
        History history = run(CUBE + BLOCK + "*BOUNDARY_PRESCRIBED_MOTION_RIGID\n2,7,0,1,1000\n");
        // A solid cube's moment is m a^2 / 6.
        assertThat(last(history, "angular momentum z")).isCloseTo(MASS * 1e-4 / 6 * 1000, withPercentage(2));
    }

    @Test
    void aStatedInertiaReplacesThatOfTheElements() throws IOException, SolverFailure {
        History history = run(
                CUBE + cube(2, 20)
                        + "*PART_INERTIA\nblock\n2,1,2\n0,0,25,1e-4\n2e-3,0,5e-4,2e-3,0,3e-3\n0,0,1000,0,0,10\n*ELEMENT_MASS\n1,21,1\n");
        assertThat(last(history, "momentum z")).isCloseTo(0.1, withPercentage(0.01));
        assertThat(last(history, "angular momentum z")).isCloseTo(3e-6 * 10, withPercentage(0.01));
        assertThat(last(history, "angular momentum x")).isCloseTo(5e-7 * 10, withPercentage(0.01));
    }

    @Test
    void aPointMassMovesARigidPartsCentre() throws IOException, SolverFailure {
        String deck = CUBE + BLOCK + "*ELEMENT_MASS\n1,21,7.85e-6\n*INITIAL_VELOCITY_RIGID_BODY\n2,0,0,1000\n";
        // Only the block's own half of the mass is off the z axis, by 5 mm.
        assertThat(last(run(deck), "angular momentum x")).isCloseTo(MASS * 5e-3, withPercentage(0.01));
        assertThat(warnings(dyna(deck))).singleElement().asString().contains("off the centre");
    }

    @Test
    void aGeneratedSpinIsDampedAtTheGlobalRate() throws IOException, SolverFailure {
        History history =
                run(CUBE + "*INITIAL_VELOCITY_GENERATION\n1,2,100,0,0,1000\n0,0,0,0,0,2\n*DAMPING_GLOBAL\n0,2000\n");
        double left = MASS * Math.exp(-2000 * END);
        assertThat(last(history, "momentum z")).isCloseTo(left, withPercentage(0.5));
        assertThat(last(history, "momentum x")).isCloseTo(-left * 100 * 5e-3, withPercentage(0.5));
        // The corners' mean square distance from the z axis is 100 mm^2.
        assertThat(last(history, "angular momentum z")).isCloseTo(left * 100 * 1e-4, withPercentage(0.5));
    }

    private static String pulledCap(int bottom) {
        return CUBE + BASE + cube(2, bottom)
                + "*PART\ncap\n2,1,1\n*SET_NODE_LIST\n2\n25,26,27,28\n*BOUNDARY_SPC_SET\n2,0,1,1\n*BOUNDARY_PRESCRIBED_MOTION_SET\n2,3,2,1,0.02\n";
    }

    @Test
    void tiedPartsActInSeries() throws IOException, SolverFailure {
        History history = run(STATIC + pulledCap(10) + "*CONTACT_TIED_SURFACE_TO_SURFACE\n2,1,3,3\n");
        assertThat(last(history, "reaction base z")).isCloseTo(-STIFFNESS / 2 * 2e-5, withPercentage(1));
    }

    @Test
    void aWeldBreaksAtItsStrength() throws IOException, SolverFailure {
        History history = run(pulledCap(11) + "*DAMPING_GLOBAL\n0,1e5\n*CONSTRAINED_SPOTWELD\n15,21,1000,1e5\n");
        assertThat(peak(history, "reaction base z")).isCloseTo(1000, withPercentage(10));
        assertThat(last(history, "reaction base z")).isCloseTo(0, within(50.0));
    }

    @Test
    void aWallWarnsOnlyIfItLeavesOutSomeOfAPart() throws IOException {
        String wall = CUBE + BASE + "*RIGIDWALL_PLANAR\n";
        assertThat(warnings(dyna(wall + "1\n0,0,-1\n"))).containsExactly(WIDENED);
        assertThat(warnings(dyna(wall + "0\n0,0,-1\n"))).isEmpty();
    }

    @Test
    void aPairWarnsOnlyIfItLeavesOutSomeFaces() throws IOException {
        String pair = "*SURFACE INTERACTION, NAME=SMOOTH\n*CONTACT PAIR, INTERACTION=SMOOTH\nSKIN\n"
                + staticStep("TOP, 3, 3, -0.1\n");
        assertThat(warnings(abaqus(STEEL, "*SURFACE, NAME=SKIN\nE1, S2\n" + pair)))
                .containsExactly(WIDENED);
        assertThat(warnings(abaqus(STEEL, "*SURFACE, NAME=SKIN\nE1\n" + pair))).isEmpty();
    }

    @Test
    void generalContactLetsABlockPress() throws IOException, SolverFailure {
        Conversion deck = abaqus(
                STEEL,
                brick(2, 10) + "*SOLID SECTION, ELSET=E2, MATERIAL=M\n*CONTACT\n*CONTACT INCLUSIONS, ALL EXTERIOR\n"
                        + staticStep("N2, 1, 2\nN2, 3, 3, -0.1\n"));
        assertThat(last(run(deck), "reaction BASE z")).isCloseTo(STIFFNESS * 1e-4, withPercentage(3));
    }

    @Test
    void foamCrushesAtItsPlateau() throws IOException, SolverFailure {
        String foam =
                "*ELASTIC\n100., 0.\n*CRUSHABLE FOAM, HARDENING=ISOTROPIC\n1.732, 0.\n*CRUSHABLE FOAM HARDENING\n2., 0.\n2., 1.\n";
        assertThat(last(run(abaqus(foam, staticStep("TOP, 3, 3, -2.\n"))), "reaction BASE z"))
                .isCloseTo(200, withPercentage(1));
    }

    @Test
    void aRotaryInertiaAndAMassActAtTheirReferenceNode() throws IOException, SolverFailure {
        History history = run(abaqus(STEEL, brick(2, 20) + """
                *NODE, NSET=REF
                100, 0., 0., 25.
                *RIGID BODY, REF NODE=100, ELSET=E2
                *ELEMENT, TYPE=ROTARYI, ELSET=SPIN
                50, 100
                *ROTARY INERTIA, ELSET=SPIN
                2e-3, 2e-3, 3e-3
                *ELEMENT, TYPE=MASS, ELSET=LUMP
                51, 100
                *MASS, ELSET=LUMP
                1e-4
                *INITIAL CONDITIONS, TYPE=VELOCITY
                REF, 3, 1000.
                REF, 6, 10.
                *STEP
                *DYNAMIC, EXPLICIT
                , 2e-5
                *END STEP
                """));
        assertThat(last(history, "momentum z")).isCloseTo(0.1, withPercentage(0.01));
        assertThat(last(history, "angular momentum z")).isCloseTo(3e-6 * 10, withPercentage(0.01));
    }
}
