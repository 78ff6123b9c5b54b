package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.runs.JobTest.prepare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.assertj.core.data.Offset;
import org.crumple.cases.file.CaseFile;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Severity;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.engine.model.Controls;
import org.crumple.engine.model.Integrator;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.PointMass;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Tool;
import org.crumple.engine.model.Velocity;
import org.crumple.results.Channel;
import org.crumple.results.History;
import org.crumple.runs.model.Driver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrashJobTest {
    private static final Offset<Double> EXACTLY = within(1e-9);

    /** Two sheets, one on the other, in place of the collision's rings. */
    private static final String PLATES = """
            parts.left={"shape": {"type": "box", "size": "40 20 1 mm"}, "material": "steel", "mesh": {"size": "5 mm"}};
            parts.right={"shape": {"type": "box", "size": "40 20 1 mm"}, "material": "steel", "mesh": {"size": "5 mm"}, "position": "0 0 1 mm"};
            test.velocities.left.spin=null""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            drop      | test.speed=5 m/s                      | test.height: Both a speed and a height
            drop      | test.height=null                      | has no speed
            drop      | test.symmetry=z                       | its ends differ
            drop      | test.duration=1e-20 s                 | test.duration: The clock cannot
            drop      | solver.outputInterval=1 ns            | million rows
            drop      | parts.tube.mesh.element=shell; solver.scheme=implicit | cannot solve shells
            drop      | parts.tube.mesh.element=shell; solver.integrator=newmark | solver.integrator: The implicit scheme cannot
            drop      | test.probes.waist.point=0 0 1 m       | misses every part
            drop      | test.preload.loads.p={"type": "pressure", "set": "tube.iner", "pressure": "1 bar"} | test.preload.loads.p.set
            drop      | test.masses.m={"type": "rigid", "mass": "1 kg", "carries": "tube.bottom"} | holds some of these nodes
            drop      | test.masses.tube={"type": "rigid", "mass": "1 kg", "carries": "tube.top"} | Rename the mass
            drop      | test.masses.m={"type": "rigid", "mass": "1 kg", "carries": "tube.top", "slides": "z", "velocity": "1 0 0 m/s"} | not free to move
            drop      | test.masses.m={"type": "rigid", "mass": "1 kg", "carries": "tube.top", "inertia": "1 1 1 kg m^2", "products": "2 0 0 kg m^2"} | No body has products
            drop      | test.masses.m={"type": "rigid", "mass": "1 kg", "carries": "tube.top", "centre": "5 0 90 mm"}; test.symmetry=x | off a plane of symmetry
            drop      | test.sets.s={"type": "nearest", "point": "0 0 1 m"}; test.masses.m={"type": "rigid", "mass": "1 kg", "carries": "s"} | lie in one line
            drop      | test.masses.m={"type": "point", "mass": "1 kg", "set": "tube.top"}; test.probes.a={"type": "accelerometer", "of": "m"} | not a rigid body
            impact    | test.speed=100 km/s                   | which is the limit
            impact    | test.spin=1e200 0 0 rad/s             | test.spin: This moves
            impact    | solver.massScaling=2 s                | as long as the whole test
            collision | test.joints.t={"type": "tie", "between": ["left.top", "right.bottom"]} | joins nothing
            impact    | test.angle=90 deg                     | out of range
            impact    | test.angle=20 deg; test.symmetry=x    | The wall leans across
            impact    | test.spin=0 0 5 rad/s; test.symmetry=y | The spin carries
            collision | parts.right.position=20 5 0 mm        | "left" and "right" overlap
            collision | parts.right.position=-25 -5 0 mm      | "left" and "right" overlap
            collision | parts.right={"shape": {"type": "box", "size": "200 200 50 mm"}, "position": "0 0 -20 mm", "material": "steel", "mesh": {"size": "50 mm"}} | "left" and "right" overlap
            collision | test.tools.wall={"type": "plane", "normal": "x"} | "left" and "wall" overlap
            collision | test.symmetry=z; test.velocities.right.velocity=0 0 1 m/s | right.velocity: This would carry
            collision | test.symmetry=z; test.floor=true      | its ends differ
            collision | test.joints.w={"type": "weld-row", "between": ["left", "right"], "from": "0 0 0 mm", "to": "0 0 9 mm", "count": 9, "diameter": "4 mm"} | so they overlap
            collision | test.symmetry=z; test.joints.w={"type": "spot-weld", "between": ["left", "right"], "point": "0 0 1 mm", "diameter": "2 mm"} | none mirrors it
            custom    | test.velocities.v={"velocity": "1 0 0 m/s"} | No step has inertia
            custom    | test.tools.roller.body={"mass": "1 kg"} | either follows a motion
            """)
    void refusesBeforeSolving(String template, String settings, String said) {
        assertThatThrownBy(() -> prepare(template, settings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            drop      | test.mass=10 t                        | more than the specimen can absorb
            drop      | parts.tube.mesh.size=10 mm            | too coarse for folds
            drop      | test.duration=4 min; solver.scheme=explicit | would take one core about
            drop      | solver.scheme=explicit; solver.integrator=bdf2 | no effect
            impact    | solver.scheme=implicit; solver.massScaling=1 us | no effect
            collision | test.velocities.left.velocity=9 0 0 km/s | outruns sound
            collision | test.velocities=null                  | Nothing moves
            """)
    void warnsBeforeSolving(String template, String settings, String said) {
        JobTest.assertWarns(template, settings, said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            press  | test.friction=0               | BDF2                | no step has inertia
            press  | test.speed=5 mm/min           | BDF2                | the press is slow
            press  | test.speed=10 m/s             | CENTRAL_DIFFERENCES | should take
            press  | parts.ring.mesh.element=shell | CENTRAL_DIFFERENCES | made of shells
            press  | solver.scheme=explicit        | CENTRAL_DIFFERENCES | as the case asks
            drop   | test.friction=0               | CENTRAL_DIFFERENCES | should take
            press  | solver.scheme=explicit; test.symmetry=["y", "z"] | CENTRAL_DIFFERENCES | as the case asks
            drop   | test.damping.stiffness=1 ms   | BDF2                | should take
            drop   | test.duration=10 s            | BDF2                | should take
            drop   | solver.integrator=generalised-alpha | GENERALISED_ALPHA | names an implicit
            impact | solver.massScaling=1 us       | CENTRAL_DIFFERENCES | mass scaling
            """)
    void choosesASchemeAndSaysWhy(String template, String settings, Integrator integrator, String reason) {
        Job job = prepare(template, settings);
        Integrator expected = integrator == Integrator.BDF2 ? Integrator.IMPLICIT_DEFAULT : integrator;
        assertThat(job.model().controls().integrator()).isEqualTo(expected);
        assertThat(job.choices()).anyMatch(line -> line.startsWith("scheme: ") && line.contains(reason));
    }

    @Test
    void aCaseStoredBeforeThereWasAChoiceOpensAndResumesImplicitly() throws IOException {
        try (InputStream stream = getClass().getResourceAsStream("stored-before-crashes.json")) {
            Job job = Job.prepare(
                    CaseFile.of(Path.of("case.json"), new String(stream.readAllBytes(), StandardCharsets.UTF_8)));
            assertThat(job.findings()).noneMatch(finding -> finding.severity() == Severity.WARNING);
            assertThat(job.driver()).map(Driver::names).contains(List.of("pluck"));
            History stored = new History(List.of(new Channel("time", Dimension.TIME)), List.of());
            assertThat(job.continuing(stored).model().controls()).isEqualTo(new Controls(0.5, 1e-4));
        }
    }

    @Test
    void aHammerFallsFromItsHeightAfterThePreload() {
        Model model = prepare("drop", "test.height=2 m; test.preload={}; test.symmetry=[\"x\", \"y\"]")
                .model();
        RigidBody hammer = model.dynamics().rigidBodies().getFirst();
        assertThat(hammer.velocity().linear().z()).isCloseTo(-Math.sqrt(2 * 9.80665 * 2), EXACTLY);
        assertThat(hammer.mass()).isEqualTo(10.0 / 4);
        assertThat(hammer.release()).isEqualTo(model.stages().getFirst().end());
        assertThat(model.stages()).map(Stage::inertia).containsExactly(false, true);
        assertThat(model.loads().getFirst().scale().values()).containsExactly(0, 1, 1);
        assertThat(model.supports().getFirst().turnsHeld()).hasSize(2).allMatch(axis -> axis.dot(Vec3.X) == 0);
    }

    @Test
    void platensTouchTheOutsideOfShells() {
        Model model = prepare("drop", "test.axis=x; test.probes=null; parts.tube.mesh.imperfection=0 mm")
                .model();
        assertThat(((Tool.Plane) model.tools().getFirst()).point().x()).isCloseTo(0.0205, within(1e-6));
        assertThat(model.supports().getFirst().nodes()).hasSizeGreaterThan(100);
    }

    @Test
    void anEstimatedDurationOutlastsAnElasticRebound() {
        Model model =
                prepare("impact", "test.duration=null; test.speed=0.1 m/s").model();
        double contact = 2 * 0.03 / Math.sqrt(210e9 / 7850);
        assertThat(model.endTime()).isBetween(1.2 * contact, 4 * contact);
    }

    @Test
    void aToolTakesTheInertiaOfItsShape() {
        RigidBody block =
                prepare("collision", """
                        test.tools.block={"type": "solid", "shape": {"type": "box", "size": "100 200 300 mm"},
                            "rotation": "0 0 30 deg", "position": "1 0 0 m", "body": {"mass": "12 kg"}}""").model().dynamics().rigidBodies().getFirst();
        double cos = Math.cos(Math.PI / 6);
        double alongX = 0.04 + 0.09;
        double alongY = 0.01 + 0.09;
        assertThat(block.centre().minus(new Vec3(1, 0, 0.15)).length()).isCloseTo(0, EXACTLY);
        assertThat(block.inertia())
                .containsExactly(
                        new double[] {
                            0.75 * alongX + 0.25 * alongY,
                            0.25 * alongX + 0.75 * alongY,
                            0.05,
                            (alongX - alongY) * cos / 2,
                            0,
                            0
                        },
                        EXACTLY);
    }

    @Test
    void aCarriedMassFliesWithTheSpecimenAndMovesItsCentre() {
        Job job = prepare("impact", """
                test.spin=0 10 0 rad/s;
                test.masses.m={"type": "rigid", "mass": "50 g", "carries": "slug.top", "centre": "0 0 50 mm"}""");
        Velocity velocity = job.model().dynamics().rigidBodies().getFirst().velocity();
        assertThat(velocity)
                .isEqualTo(job.model().dynamics().launches().getFirst().velocity());
        assertThat(velocity.centre().z()).isCloseTo((job.mass() * 0.015 + 0.05 * 0.05) / (job.mass() + 0.05), EXACTLY);
    }

    @Test
    void aWeldInAPlaneOfSymmetryIsHalved() {
        Model model = prepare("collision", PLATES + """
                        ; test.symmetry=x; test.velocities={"up": {"velocity": "0 0 1 m/s"}};
                        test.joints.row={"type": "weld-row", "between": ["left", "right"], "from": "-10 0 1 mm",
                            "to": "10 0 1 mm", "count": 3, "diameter": "4 mm", "shearStrength": "6 kN"}""").model();
        assertThat(model.joints())
                .map(joint -> joint.name() + ": " + ((Joint.SpotWeld) joint).shearStrength())
                .containsExactly("row 2: 3000.0", "row 3: 6000.0");
    }

    @Test
    void aPointMassIsSharedWithTheImages() {
        String mass = "test.masses.m={\"type\": \"point\", \"mass\": \"8 kg\", \"set\": \"tube.top\"}";
        Job job = prepare("drop", mass + "; test.symmetry=[\"x\", \"y\"]");
        List<PointMass> shares = job.model().dynamics().pointMasses();
        assertThat(shares.stream().mapToDouble(PointMass::mass).sum()).isCloseTo(2, EXACTLY);
        DoubleSummaryStatistics each = shares.stream()
                .mapToDouble(share -> share.mass() / share.group().nodes().length)
                .summaryStatistics();
        assertThat(each.getMax()).isCloseTo(2 * each.getMin(), withinPercentage(1e-9));
    }

    @Test
    void aCollisionIsDrivenOnlyByAWallThatEverythingHits() {
        String wall =
                "test.tools.wall={\"type\": \"plane\", \"point\": \"60 0 0 mm\", \"normal\": \"-x\"}; test.floor=true";
        assertThat(prepare("collision", wall).driver()).isEmpty();
        assertThat(prepare("collision", wall + "; test.velocities.right.velocity=30 0 0 m/s")
                        .driver())
                .map(Driver::names)
                .contains(List.of("wall"));
    }
}
