package org.crumple.cases.deck.abaqus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.Deck;
import org.crumple.cases.deck.Form;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Step;
import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AbaqusDeckTest {
    private static final String CUBE = """
            *NODE, NSET=ALL
            1, 0, 0, 0
            2, 1, 0, 0
            3, 1, 1, 0
            4, 0, 1, 0
            5, 0, 0, 1
            6, 1, 0, 1
            7, 1, 1, 1
            8, 0, 1, 1
            *NODE
            9, 0, 0, 2
            10, 0, 0, 2
            *ELEMENT, TYPE=C3D8, ELSET=CUBE
            1, 1, 2, 3, 4, 5, 6, 7, 8
            *NSET, NSET=Base, GENERATE
            1, 4
            *SURFACE, NAME=TOP
            CUBE, S2
            *SOLID SECTION, ELSET=CUBE, MATERIAL=steel
            *MATERIAL, NAME=Steel
            *DENSITY
            7.85e-9
            *ELASTIC
            210000, 0.3
            """;

    private static final String STATIC = "*STEP\n*STATIC\n*END STEP\n";

    private static final String CRASH = CUBE + """
            *PLASTIC, HARDENING=JOHNSON COOK
            800, 600, 0.2, 1.1, 1540, 20
            *RATE DEPENDENT, TYPE=JOHNSON COOK
            0.01, 1
            *SPECIFIC HEAT
            4.6e8
            *INELASTIC HEAT FRACTION
            *EXPANSION
            1e-5
            *DAMAGE INITIATION, CRITERION=JOHNSON COOK
            0.05, 3.44, 2.12, 0.002, 0.61, 1540, 20, 1
            *DAMAGE EVOLUTION, TYPE=DISPLACEMENT
            0.01
            *SURFACE, NAME=WALL, TYPE=CYLINDER
            0, 0, 0, 1, 0, 0
            0, 1, 0
            START, -5, 0
            LINE, 5, 0
            CIRCL, 6, -1, 5, -1
            *RIGID BODY, REF NODE=9, ANALYTICAL SURFACE=WALL
            *SURFACE INTERACTION, NAME=RUB
            *FRICTION
            0.2
            *AMPLITUDE, NAME=RISE, DEFINITION=SMOOTH STEP
            0, 0, 1e-4, 2
            *EQUATION
            2
            Base, 1, 1, 5, 1, -1
            *INITIAL CONDITIONS, TYPE=TEMPERATURE
            ALL, 20
            *INITIAL CONDITIONS, TYPE=VELOCITY
            ALL, 3, -1000
            *STEP
            *DYNAMIC, EXPLICIT, ADIABATIC
            , 1e-4
            *FIXED MASS SCALING, FACTOR=4
            *CONTACT PAIR, INTERACTION=RUB
            TOP, WALL
            *BOUNDARY
            9, ENCASTRE
            *DSLOAD, AMPLITUDE=RISE
            TOP, P, 5
            *OUTPUT, HISTORY
            *NODE OUTPUT, NSET=BASE
            RF3
            *END STEP
            """;

    @TempDir
    Path folder;

    private Deck read(String deck) throws IOException {
        return AbaqusDeck.read(Files.writeString(folder.resolve("deck.inp"), deck));
    }

    private static double constant(Deck deck, String path) {
        Node material = deck.all(Item.Material.class).getFirst().constants().node();
        return ((Node.Numeral) material.find(path).orElseThrow()).value();
    }

    private void assertUnsupported(String deck, String words) {
        String said = assertThrows(
                        InputException.class, () -> read(deck).report().throwIfUnsupported())
                .getMessage();
        assertTrue(said.contains(words), said);
    }

    @Test
    void aCrashDeckIsReadWhole() throws IOException {
        Deck deck = read(CRASH);
        deck.report().throwIfUnsupported();
        assertEquals(-2.12, constant(deck, "failure.d3"));
        assertEquals(0.9, constant(deck, "heating.heatFraction"));
        assertEquals(4, deck.all(Item.Equation.class).size());
        assertEquals(
                List.of("WALL"),
                deck.all(Item.Contact.class).getFirst().second().bodies());
        assertEquals("Base", deck.all(Item.Print.class).getFirst().region().name());
        assertTrue(deck.report().findings().toString().contains("*EXPANSION is ignored"));

        Form.Extruded wall =
                (Form.Extruded) deck.all(Item.RigidBody.class).getFirst().form();
        assertEquals(
                10,
                wall.along().cross(wall.line().get(1).minus(wall.line().get(0))).z(),
                1e-12);
        Condition.Pressure pressure =
                (Condition.Pressure) deck.steps().getFirst().conditions().getLast();
        assertEquals(
                2 * (10 / 64.0 - 15 / 256.0 + 6 / 1024.0),
                pressure.amplitude().curve().at(0.25e-4),
                1e-9);
    }

    @Test
    void whatIsUnknownStopsTheRunAtItsLine() {
        assertUnsupported(CUBE + "*CREEP\n1, 2\n" + STATIC, "deck.inp:25: *CREEP");
        assertUnsupported(CUBE + "*SWELL\n" + STATIC, "deck.inp:25: *SWELL");
        assertUnsupported(CUBE + STATIC.replace("*STATIC", "*STATIC, RIKS"), "deck.inp:26: *STATIC, RIKS");
        assertUnsupported(CUBE + STATIC.replace("*STATIC", "*FREQUENCY"), "*FREQUENCY");
        assertUnsupported(CUBE.replace("*ELASTIC", "*ELASTIC, TYPE=ORTHO") + STATIC, "TYPE=ORTHO");
        assertUnsupported(CUBE + "*ELEMENT, TYPE=CAX4R\n2, 1, 2, 3, 4\n" + STATIC, "axisymmetric");
    }

    @Test
    void aMaterialThatNothingUsesDoesNoHarm() throws IOException {
        assertEquals(
                List.of(),
                read(CUBE + "*MATERIAL, NAME=Spare\n*CREEP\n1, 2\n" + STATIC)
                        .report()
                        .findings());
    }

    @Test
    void eachProgramHasItsOwnDefaultForLargeStrain() throws IOException {
        String explicit = CUBE + "*STEP\n*DYNAMIC, EXPLICIT\n, 1\n*END STEP\n";
        assertTrue(read(explicit).steps().getFirst().largeStrain());
        assertFalse(read(explicit.replace("*END", "*NODE FILE\nU\n*END"))
                .steps()
                .getFirst()
                .largeStrain());
        Deck three = read(CUBE + STATIC + "*STEP, NLGEOM\n*STATIC\n*END STEP\n" + STATIC);
        assertEquals(
                List.of(false, true, true),
                three.steps().stream().map(Step::largeStrain).toList());
    }

    @Test
    void aRotationNodeTurnsItsBody() throws IOException {
        Deck deck = read(CUBE + "*RIGID BODY, NSET=BASE, REF NODE=9, ROT NODE=10\n*BOUNDARY\n10, 2, 2, 0.5\n" + STATIC);
        Condition.Motion motion =
                (Condition.Motion) deck.steps().getFirst().conditions().getFirst();
        assertEquals(4, motion.freedom());
        assertEquals(List.of("BASE"), motion.region().bodies());
    }

    @Test
    void newSupportsReplaceThoseOfTheModel() throws IOException {
        Deck deck = read(CUBE + "*BOUNDARY\nALL, 1, 3\n*STEP\n*STATIC\n*BOUNDARY, OP=NEW\n1, 3\n2, 3\n*END STEP\n");
        List<Condition> conditions = deck.steps().getFirst().conditions();
        assertEquals(1, conditions.size());
        assertArrayEquals(
                new int[] {0, 1},
                ((Condition.Motion) conditions.getFirst()).region().nodes());
    }

    @Test
    void gravityOnEachSetIsGravityOnAll() throws IOException {
        String mass = "*ELEMENT, TYPE=MASS, ELSET=LUMP\n2, 5\n*MASS, ELSET=LUMP\n1\n";
        String loads = "*DLOAD\nCUBE, GRAV, 9810, 0, 0, -1\n*DLOAD\nLUMP, GRAV, 9810, 0, 0, -1\n*END";
        List<Condition> conditions = read(CUBE + mass + STATIC.replace("*END", loads))
                .steps()
                .getFirst()
                .conditions();
        assertEquals(1, conditions.size());
        assertTrue(conditions.getFirst() instanceof Condition.Gravity gravity && gravity.region() == null);
    }

    @Test
    void tablesAreReadAtTheFirstTemperature() throws IOException {
        String warm =
                "110000, 0.3, 400\n*PLASTIC\n300, 0, 0\n100, 0, 400\n*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 100\n";
        Deck deck = read(CUBE + warm + STATIC);
        assertEquals(185000, constant(deck, "youngsModulus"), 1e-9);
        assertEquals(250, constant(deck, "hardening.yieldStress"), 1e-9);
    }

    @Test
    void aDamagedDeckIsReadOrRefused() throws IOException {
        SplittableRandom random = new SplittableRandom(6);
        List<String> junk =
                List.of("", ",", "*", "\n", "\"", "<", "=", "-1", "0", "1e308", "2147483647", "x", "\n*STEP\n");
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            StringBuilder deck = new StringBuilder(CRASH);
            for (int change = random.nextInt(3); change >= 0; change--) {
                int at = random.nextInt(deck.length());
                deck.replace(at, at + random.nextInt(1 << random.nextInt(6)), junk.get(random.nextInt(junk.size())));
            }
            try {
                read(deck.toString());
            } catch (InputException refusal) {
                assertTrue(refusal.getMessage().contains("deck.inp"), refusal.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 30);
    }
}
