package org.crumple.engine.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.Tool;
import org.crumple.engine.parallel.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClearanceTest {
    private static final Mesh CUBE = Shapes.cube(Vec3.ZERO, 1, 2);
    private static final Tool FLOOR = new Tool.Plane("floor", Vec3.ZERO, Vec3.Z, Motion.FIXED);

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 30})
    void stackedBlocksPartByExactlyTheFilmAndKeepTheirSides(double side) throws OverlapException {
        Model model =
                Shapes.model(List.of(Shapes.cube(Vec3.ZERO, side, 2), Shapes.cube(Vec3.Z.times(side), side, 5)), FLOOR);
        double film = Clearance.film(model);
        assertThat(film).isCloseTo(1e-4 * side, within(1e-12 * side));
        Clearance.Result result = separated(model);
        assertThat(result.largestShift()).isCloseTo(film / 2, within(1e-6 * film));
        assertThat(result.model().tools()).containsExactly(FLOOR);
        for (int body = 0; body < 2; body++) {
            Vec3 shift = Vec3.Z.times((body - 0.5) * film);
            Mesh expected = Shapes.mapped(model.bodies().get(body).mesh(), at -> at.z() == side ? at.plus(shift) : at);
            assertThat(result.model().bodies().get(body).mesh().coordinates())
                    .containsExactly(expected.coordinates(), within(1e-6 * film));
        }
    }

    @Test
    void aToolGivesUpTheWholeFilm() throws OverlapException {
        Model model = Shapes.model(List.of(CUBE), Shapes.tool("punch", Shapes.cube(new Vec3(-1, -1, 1), 3, 1)));
        double film = Clearance.film(model);
        Clearance.Result result = separated(model);
        assertThat(result.largestShift()).isZero();
        Mesh inset = Shapes.cube(new Vec3(film - 1, film - 1, film + 1), 3 - 2 * film, 1);
        assertThat(((Tool.Meshed) result.model().tools().getFirst()).vertices())
                .containsExactly(inset.coordinates(), within(1e-6 * film));
    }

    @Test
    void partsThatMeetAtFacesEdgesOrCornersRunAtAnySlant() throws OverlapException {
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < 40; trial++) {
            UnaryOperator<Vec3> slant = randomTurn(random);
            Vec3 corner = new Vec3(random.nextInt(3) / 2.0, random.nextInt(3) / 2.0, 1);
            Mesh upper = trial % 2 == 0
                    ? Shapes.cube(corner, 1, 3)
                    : restingOnCube(Shapes.mapped(Shapes.cube(Vec3.ZERO, 0.3, 1), randomTurn(random)));
            Clearance.Result result =
                    separated(Shapes.model(List.of(Shapes.mapped(CUBE, slant), Shapes.mapped(upper, slant))));
            assertThat(result.largestShift()).isPositive().isLessThan(0.005);
        }
    }

    @Test
    void aSpikeMayStandOnItsTip() throws OverlapException {
        double[] x = {0.4, 0.3, 1, 0.5, 0.3, 2, 0.3, 0.4, 2, 0.3, 0.2, 2};
        Mesh spike = new Mesh(x, List.of(new ElementBlock(ElementType.TET4, new int[] {0, 1, 2, 3})), Map.of());
        assertThat(separated(Shapes.model(List.of(CUBE, spike))).largestShift()).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"24, 24", "24, 37", "50, 16", "12, 13"})
    void aRodFitsATubeWithOtherFacets(int rodFacets, int tubeFacets) throws OverlapException {
        Mesh rod = Shapes.tube(1, 1, 4, rodFacets, 2);
        Mesh tube = Shapes.tube(2, 1, 4, tubeFacets, 3);
        double chordError = 2 * (1 - Math.cos(Math.PI / tubeFacets));
        for (Model model :
                List.of(Shapes.model(List.of(rod, tube)), Shapes.model(List.of(rod), Shapes.tool("die", tube)))) {
            if (chordError > 0.1 * Surface.featureSize(rod) && model.bodies().size() == 1) {
                assertRefused(model, "body 0", "die");
                continue;
            }
            Clearance.Result result = separated(model);
            assertThat(result.largestShift()).isLessThan(1.2 * (chordError + Clearance.film(model)));
            assertThat(Bounds.of(result.model().bodies().getFirst().mesh().coordinates())
                            .size()
                            .z())
                    .isCloseTo(4, within(1e-12));
        }
    }

    @Test
    void aQuarterBallFitsItsCupAndStaysOnItsSymmetryPlanes() throws OverlapException {
        Mesh ball = dome(1, 6);
        Clearance.Result result = separated(Shapes.model(List.of(ball), Shapes.tool("cup", dome(2, 7))));
        Mesh moved = result.model().bodies().getFirst().mesh();
        assertThat(result.largestShift()).isPositive();
        for (int node = 0; node < ball.nodeCount(); node++) {
            if (ball.node(node).x() == 0) {
                assertThat(moved.node(node).x()).isCloseTo(0, within(0.01 * result.largestShift()));
            }
        }
    }

    @Test
    void aPlaneForgivesOnlyRoundOff() throws OverlapException {
        Model sunk = Shapes.model(List.of(Shapes.cube(Vec3.Z.times(-1e-7), 1, 2)), FLOOR);
        assertThat(Bounds.of(separated(sunk).model().bodies().getFirst().mesh().coordinates())
                        .min()
                        .z())
                .isZero();
        Model through = Shapes.model(List.of(Shapes.cube(Vec3.Z.times(-1e-4), 1, 2)), FLOOR);
        assertThat(assertRefused(through, "body 0", "floor").z()).isEqualTo(-1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.5, 0.9})
    void refusesBlocksPushedIntoEachOther(double depth) {
        Model model = Shapes.model(List.of(CUBE, Shapes.cube(new Vec3(0.25, 0, 1 - depth), 1, 2)));
        Vec3 where = assertRefused(model, "body 0", "body 1");
        assertThat(where.x()).isBetween(0.24, 1.01);
        assertThat(where.z()).isBetween(0.99 - depth, 1.01);
    }

    @Test
    void refusesCoincidentBuriedAndOversizedParts() {
        Mesh small = Shapes.cube(new Vec3(0.3, 0.3, 0.3), 0.2, 1);
        Mesh whole = Shapes.cube(Vec3.ZERO, 1, 1);
        assertRefused(Shapes.model(List.of(CUBE, CUBE)), "body 0", "body 1");
        assertRefused(Shapes.model(List.of(CUBE, small)), "body 0", "body 1");
        assertRefused(Shapes.model(List.of(CUBE), Shapes.tool("twin", whole)), "body 0", "twin");
        assertRefused(Shapes.model(List.of(small), Shapes.tool("die", whole)), "body 0", "die");
        assertRefused(
                Shapes.model(List.of(Shapes.tube(1, 1.1, 4, 40, 2), Shapes.tube(2, 1, 4, 50, 3))), "body 0", "body 1");
    }

    @Test
    void refusesABodyThatTouchesCrossesOrContainsItself() {
        Mesh unmerged = Shapes.cube(Vec3.Z, 1, 2);
        Mesh crossing = Shapes.cube(new Vec3(0.13, 0.29, 0.91), 0.17, 1);
        Mesh buried = Shapes.cube(new Vec3(0.3, 0.3, 0.3), 0.1, 1);
        for (Mesh other : List.of(unmerged, crossing, buried)) {
            assertRefused(Shapes.model(List.of(joined(CUBE, other))), "body 0", "body 0");
        }
    }

    @Test
    void acceptsAPartInACavityAndToolsThatOverlap() throws OverlapException {
        Mesh solid = Shapes.cube(Vec3.ZERO, 3, 3);
        int[] nodes = solid.blocks().getFirst().nodes();
        // The last element takes the place of the middle one.
        System.arraycopy(nodes, 26 * 8, nodes, 13 * 8, 8);
        Mesh hollow = new Mesh(
                solid.coordinates(),
                List.of(new ElementBlock(ElementType.HEX8, Arrays.copyOf(nodes, 26 * 8))),
                Map.of());
        Model model = Shapes.model(
                List.of(hollow, Shapes.cube(new Vec3(1.2, 1.2, 1.2), 0.5, 1)),
                Shapes.tool("ram", Shapes.cube(new Vec3(5, 0, 0), 3, 1)),
                Shapes.tool("insert", Shapes.cube(new Vec3(6, 1, 1), 1, 1)));
        assertThat(separated(model).largestShift()).isZero();
    }

    /** Separates, and checks that nothing crosses and that no two owners are much closer than the film. */
    private static Clearance.Result separated(Model model) throws OverlapException {
        double film = Clearance.film(model);
        Clearance.Result result = Clearance.separate(model, film);
        Surface surface = Surface.of(result.model());
        double[] x = surface.restPositions();
        assertThat(BruteForceCrossings.count(x, surface.triangles())).isZero();
        try (Workers workers = new Workers(1)) {
            Candidates tooClose = new Candidates(surface, workers, 0.89 * film, 0);
            tooClose.cover(x, new double[x.length]);
            assertThat(tooClose.pointTriangleCount() + tooClose.edgeEdgeCount()).isZero();
        }
        return result;
    }

    private static Vec3 assertRefused(Model model, String first, String second) {
        OverlapException overlap =
                catchThrowableOfType(OverlapException.class, () -> Clearance.separate(model, Clearance.film(model)));
        assertThat(overlap).hasMessageContainingAll(first, second);
        assertThat(List.of(overlap.first(), overlap.second())).containsExactly(first, second);
        return overlap.where();
    }

    /** A piece of a spherical wall of unit thickness, cut at x = 0 and y = 0. */
    private static Mesh dome(double bore, int divisions) {
        return Shapes.grid(
                divisions,
                divisions,
                1,
                false,
                at -> new Vec3(0.6 * at.x(), 0.6 * at.y(), 1).unit().times(bore + at.z()));
    }

    private static Mesh restingOnCube(Mesh mesh) {
        Vec3 lowest = Bounds.of(mesh.coordinates()).min();
        return Shapes.mapped(mesh, at -> at.minus(lowest).plus(new Vec3(0.2, 0.2, 1)));
    }

    private static UnaryOperator<Vec3> randomTurn(SplittableRandom random) {
        Vec3 first = Vec3.at(Shapes.noise(random, 3, 1), 0).unit();
        Vec3 second = first.cross(Vec3.at(Shapes.noise(random, 3, 1), 0)).unit();
        return at -> first.times(at.x())
                .plus(second.times(at.y()))
                .plus(first.cross(second).times(at.z()));
    }

    private static Mesh joined(Mesh first, Mesh second) {
        int[] renumbered = Arrays.stream(second.blocks().getFirst().nodes())
                .map(node -> node + first.nodeCount())
                .toArray();
        return new Mesh(
                DoubleStream.concat(Arrays.stream(first.coordinates()), Arrays.stream(second.coordinates()))
                        .toArray(),
                List.of(first.blocks().getFirst(), new ElementBlock(ElementType.HEX8, renumbered)),
                Map.of());
    }
}
