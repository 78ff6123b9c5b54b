package org.crumple.cases.deck.dyna;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.Deck;
import org.crumple.cases.deck.DeckReport;
import org.crumple.cases.deck.Form;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Step;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DynaDeckTest {
    private static final String CUBE = """
            *KEYWORD
            *CONTROL_TERMINATION
            1e-3
            *NODE
            1,0,0,0
            2,10,0,0
            3,10,10,0
            4,0,10,0
            5,0,0,10
            6,10,0,10
            7,10,10,10
            8,0,10,10
            *ELEMENT_SOLID
            1,1,1,2,3,4,5,6,7,8
            *PART
            cube
            1,1,1,1
            *SECTION_SOLID
            1,1
            *SET_NODE_LIST_TITLE
            top
            1
            5,6,7,8
            *DEFINE_CURVE
            1,0,1e-3,2,0,1
            0,0
            0.5,3
            """;
    private static final String ELASTIC = "*MAT_ELASTIC\n1,7.8e-9,2e5,0.3\n";
    private static final String RIGID = "*MAT_020\n1,7.8e-9,2e5,0.3\n1,4,7\n\n";
    private static final String STATED = "*CONSTRAINED_NODAL_RIGID_BODY_INERTIA\n9,0,1\n5,5,10,1\n1,0,0,1,0,1\n3\n";
    private static final String BY_RATE = """
            *MAT_024
            1,7.8e-9,2e5,0.3,,,0.4
            ,,10
            *DEFINE_TABLE
            10
            0
            100
            *DEFINE_CURVE
            11
            0,200
            0.1,300
            *DEFINE_CURVE
            12
            0,400
            0.2,400
            """;
    private static final String LOADED = """
            *BOUNDARY_PRESCRIBED_MOTION_SET_ID
            1,ram
            1,3,0,1,-5
            *BOUNDARY_SPC_NODE
            1,0,1,1,1
            *LOAD_BODY_Z
            1,9810
            *LOAD_SEGMENT
            1,3,0,5,6,7,8
            *RIGIDWALL_PLANAR_MOVING_FORCES
            0
            0,0,11,0,0,10,0.2
            0.5,100

            *CONTACT_AUTOMATIC_SINGLE_SURFACE
            0
            0.3,0.1
            *INITIAL_VELOCITY_GENERATION
            1,2,10,1,2,3
            0,0,0,0,0,1
            *CONSTRAINED_SPOTWELD
            2,3
            *ELEMENT_MASS
            1,4,1e-6
            """;

    @TempDir
    Path folder;

    private Deck read(String more) throws IOException {
        return DynaDeck.read(Files.writeString(folder.resolve("deck.k"), CUBE + more));
    }

    private static Node material(Deck deck) {
        deck.report().throwIfUnsupported();
        return deck.all(Item.Material.class).getFirst().constants().node();
    }

    private static double number(Node node, String path) {
        return ((Node.Numeral) node.find(path).orElseThrow()).value();
    }

    private static List<Node> items(Node node, String path) {
        return ((Node.Items) node.find(path).orElseThrow()).items();
    }

    private static double[] numbers(Node node, String path) {
        return items(node, path).stream()
                .mapToDouble(item -> ((Node.Numeral) item).value())
                .toArray();
    }

    private static <T> List<T> conditions(Step step, Class<T> kind) {
        return step.conditions().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    @Test
    void aTangentModulusIsSplitByBeta() throws IOException {
        Node metal = material(read("*MAT_PLASTIC_KINEMATIC\n1,7.8e-9,2e5,0.3,400,1e5,0.25\n40,5,0.3\n"));
        assertEquals(0.25 * 2e5, number(metal, "hardening.modulus"), 1e-6);
        assertEquals(0.75 * 2e5, number(metal, "kinematicModulus"), 1e-6);
        assertEquals(40, number(metal, "rate.referenceRate"));
        assertEquals(0.3, number(metal, "failure.plasticStrain"));
    }

    @Test
    void aTableGoesOnAlongItsLastSlopeAndIsStraightInTheRate() throws IOException {
        Node metal = material(read(BY_RATE));
        assertArrayEquals(new double[] {200, 300, 200 + 10 * 1000}, numbers(metal, "hardening.stress"), 1e-6);
        for (Node faster : items(metal, "rate.curves")) {
            assertEquals(200 + 2 * number(faster, "rate"), numbers(faster, "hardening.stress")[0], 1e-9);
        }
    }

    @Test
    void johnsonCookTakesItsBulkModulusFromItsEquationOfState() throws IOException {
        Node metal = material(read("""
                *MAT_JOHNSON_COOK
                1,8e-9,75000
                792,510,0.26,0.014,1.03,1793,293,1
                4.77e8,0,0,0,0.05,3.44,2.12
                *EOS_GRUNEISEN
                1,4.5e6
                """));
        double poisson = number(metal, "poissonsRatio");
        assertEquals(8e-9 * 4.5e6 * 4.5e6, number(metal, "youngsModulus") / (3 - 6 * poisson), 1e-6);
        assertEquals(75000, number(metal, "youngsModulus") / (2 + 2 * poisson), 1e-6);
        assertEquals(-2.12, number(metal, "failure.d3"));
    }

    @Test
    void aLoadIsScaledAndEndsWithItsCurveAndAMotionLetsGo() throws IOException {
        Deck deck = read(ELASTIC + LOADED);
        deck.report().throwIfUnsupported();
        Condition.Gravity gravity =
                conditions(deck.steps().getFirst(), Condition.Gravity.class).getFirst();
        Curve factor = Objects.requireNonNull(gravity.amplitude()).curve();
        assertEquals(-9810, gravity.acceleration().z());
        assertEquals(2 * (1.5 + 1), factor.at(0.25e-3), 1e-9);
        assertEquals(0, factor.at(0.6e-3));
        assertEquals(
                0.5 * 9810,
                conditions(deck.steps().getFirst(), Condition.Force.class)
                        .getFirst()
                        .valueEach());
        assertEquals(
                List.of(true, false),
                deck.steps().stream()
                        .map(step -> conditions(step, Condition.Motion.class).stream()
                                .anyMatch(motion -> motion.value() == -5))
                        .toList());
        assertEquals(
                List.of(0.2, 0.3),
                deck.all(Item.Contact.class).stream()
                        .map(Item.Contact::friction)
                        .toList());
    }

    @Test
    void aRigidBodyTakesTheMomentumOfItsNodes() throws IOException {
        Deck deck = read(RIGID + "*INITIAL_VELOCITY\n1\n8,0,0\n");
        Item.Velocity thrown = deck.all(Item.Velocity.class).getFirst();
        assertEquals(List.of("cube"), thrown.region().bodies());
        assertEquals(0, thrown.velocity().minus(new Vec3(4, 0, 0)).length(), 1e-9);
        // Half of the mass moves at an arm of 5, and the corners' radius of gyration is the root of 50.
        assertEquals(0, thrown.spin().minus(new Vec3(0, 0.5 * 8 * 5 / 50, 0)).length(), 1e-8);
        assertEquals(
                List.of(0, 1, 3, 4, 5),
                conditions(deck.steps().getFirst(), Condition.Motion.class).stream()
                        .map(Condition.Motion::freedom)
                        .toList());
    }

    @Test
    void theLastVelocityGovernsEvenIfItIsNone() throws IOException {
        Deck deck = read(ELASTIC + "*INITIAL_VELOCITY\n0\n8,0,0\n*INITIAL_VELOCITY_GENERATION\n1,3\n");
        assertArrayEquals(
                new int[] {0, 1, 2, 3},
                deck.all(Item.Velocity.class).getFirst().region().nodes());
    }

    @Test
    void bodiesThatShareANodeAreOne() throws IOException {
        Deck deck = read(ELASTIC + "*CONSTRAINED_NODAL_RIGID_BODY\n9,0,1\n*CONSTRAINED_SPOTWELD\n1,5\n2,3,100,200\n");
        assertEquals(1, deck.all(Item.RigidBody.class).size());
        assertArrayEquals(
                new int[] {0, 4, 5, 6, 7},
                deck.all(Item.RigidBody.class).getFirst().nodes());
        assertEquals(200, deck.all(Item.SpotWeld.class).getFirst().shearStrength());
    }

    @Test
    void aSolidWallLiesBehindItsTail() throws IOException {
        Deck deck = read(ELASTIC + "*RIGIDWALL_GEOMETRIC_CYLINDER\n0\n-5,0,10,-5,0,11\n4,20\n");
        assertEquals(
                new Form.Cylinder(new Vec3(-5, 0, 0), Vec3.Z, 4, 20),
                deck.all(Item.RigidBody.class).getFirst().form());
    }

    @Test
    void whatWouldChangeThePhysicsIsUnsupportedAtItsLine() throws IOException {
        long line = (CUBE + ELASTIC).lines().count() + 1;
        for (String text : List.of(
                "*AIRBAG_SIMPLE_PRESSURE_VOLUME\n1",
                "*NO_SUCH_KEYWORD",
                "*MAT_ADD_EROSION\n1",
                "*CONTACT_AUTOMATIC_SURFACE_TO_SURFACE_TIEBREAK\n1",
                "*DEFINE_CURVE_TRIM\n1",
                "-----BEGIN PGP MESSAGE-----\n*x\n-----END PGP MESSAGE-----")) {
            DeckReport.Entry entry = read(ELASTIC + text).report().entries().getFirst();
            assertEquals(DeckReport.Grade.UNSUPPORTED, entry.grade(), text);
            assertEquals(line, entry.first().line(), text);
        }
        assertEquals(
                "*MAT_HONEYCOMB",
                read("*MAT_HONEYCOMB\n1").report().entries().getFirst().subject());
        assertEquals(
                List.of(),
                read(ELASTIC + "*MAT_HONEYCOMB\n2\n*DATABASE_MATSUM\n1")
                        .report()
                        .findings());
    }

    @Test
    void fieldsThatChangeACardsMeaningAreNamed() throws IOException {
        Map<String, String> subjects = Map.of(
                "A negative VID", ELASTIC + "*BOUNDARY_PRESCRIBED_MOTION_SET\n1,3,0,1,1,-2",
                "A negative SN", ELASTIC + "*CONSTRAINED_SPOTWELD\n1,5,-1",
                "MODEL", "*MAT_CRUSHABLE_FOAM\n1,1e-10,50,0,1,0,0,1",
                "IFLAG", RIGID + STATED + "*CONSTRAINED_EXTRA_NODES_NODE\n9,1,1",
                "IMSCL", ELASTIC + "*CONTROL_TIMESTEP\n0,0,0,0,-1e-6\n0,0,1",
                "OFFSET", ELASTIC + "*RIGIDWALL_PLANAR\n0,0,0,1\n0,0,0,0,0,1",
                "A rigid part among", RIGID + "*RIGIDWALL_PLANAR\n0\n0,0,0,0,0,1");
        for (Map.Entry<String, String> deck : subjects.entrySet()) {
            assertTrue(
                    read(deck.getValue()).report().findings().stream()
                            .anyMatch(finding -> finding.message().startsWith(deck.getKey())),
                    deck.getKey());
        }
        assertEquals(
                List.of(),
                read(RIGID + "*CONTROL_CONTACT\n0,1\n*RIGIDWALL_PLANAR\n0\n0,0,0,0,0,1")
                        .report()
                        .findings());
    }

    @Test
    void pointsThatStartLateAreCarriedBackToTheYieldStress() throws IOException {
        Node metal = material(read("*MAT_024\n1,7.8e-9,2e5,0.3\n\n0.1,0.2\n300,350\n"));
        assertEquals(250, numbers(metal, "hardening.stress")[0], 1e-9);
    }

    @Test
    void aGeneratedVelocityReachesMergedPartsIfItSaysSo() throws IOException {
        String merged = RIGID + """
                *NODE
                9,0,0,20
                *ELEMENT_SOLID
                2,2,5,6,8,9,9,9,9,9
                *PART
                cap
                2,1,1
                *CONSTRAINED_RIGID_BODIES
                1,2
                *INITIAL_VELOCITY_GENERATION
                """;
        assertEquals(8, firstVelocity(merged + "1,2,0,0,0,8,1\n").z());
        // A quarter of the cap, which is a sixth of the cube, is left at rest.
        assertEquals(8 * (1 - 1.0 / 28), firstVelocity(merged + "1,2,0,0,0,8\n").z(), 1e-9);
    }

    @Test
    void aStatedVelocityIsOverwrittenOnlyForTheBodiesThatAreNamed() throws IOException {
        String model = ELASTIC + STATED + "*SET_PART_LIST\n4\n1\n*INITIAL_VELOCITY\n";
        assertEquals(3, firstVelocity(model + "0,0,0,4\n8\n").x());
        assertEquals(8, firstVelocity(model + "0,0,0,-2\n8\n").x());
    }

    private Vec3 firstVelocity(String more) throws IOException {
        return read(more).all(Item.Velocity.class).getFirst().velocity();
    }

    @Test
    void aDamagedDeckIsReadOrRefusedAtAPlace() throws IOException {
        SplittableRandom random = new SplittableRandom(6);
        List<String> insertions =
                List.of(",", "\n", "-", "0", "9999999999", "1e308", "&", "*", "_TITLE", "_ID", " ", "\n\n", "<");
        for (int trial = 0; trial < 300; trial++) {
            StringBuilder text =
                    new StringBuilder(CUBE + List.of(ELASTIC, RIGID, BY_RATE).get(trial % 3) + LOADED);
            for (int change = random.nextInt(3); change >= 0; change--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(4), insertions.get(random.nextInt(insertions.size())));
            }
            try {
                assertFalse(DynaDeck.read(Files.writeString(folder.resolve("deck.k"), text))
                        .steps()
                        .isEmpty());
            } catch (InputException refusal) {
                assertTrue(String.valueOf(refusal.getMessage()).contains("deck.k"), refusal.getMessage());
            }
        }
    }
}
