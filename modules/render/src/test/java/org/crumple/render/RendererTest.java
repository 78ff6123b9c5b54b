package org.crumple.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RendererTest {
    private static final Legend LEGEND = Legend.covering("Strain", Dimension.NONE, 1);

    static Surface cube(double side, Vec3 corner, double value) {
        double[] nodes = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1};
        Arrays.setAll(nodes, at -> side * nodes[at] + corner.component(at % 3));
        Mesh mesh = new Mesh(
                nodes,
                List.of(new ElementBlock(ElementType.HEX8, IntStream.range(0, 8).toArray())),
                Map.of());
        return Surfaces.part(mesh, nodes, new double[] {value}, Cutaway.NONE);
    }

    static Scene scene(Surface... parts) {
        return Scene.of(Surface.join(List.of(parts)), List.of(), List.of(), LEGEND, "", "");
    }

    @Property(tries = 20, seed = "5")
    void cubeCoversItsProjectedArea(
            @ForAll @DoubleRange(min = -3, max = 3) double azimuth,
            @ForAll @DoubleRange(min = -1.5, max = 1.5) double elevation) {
        Camera camera = new Camera(new Vec3(0.5, 0.5, 0.5), Vec3.Z, azimuth, elevation, 2);
        Raster raster = new Raster(scene(cube(1, Vec3.ZERO, 0)).bodies(), camera, 400, 400);
        long covered = IntStream.range(0, 400 * 400)
                .filter(pixel -> raster.owner(pixel % 400, pixel / 400) >= 0)
                .count();
        Vec3 viewer = camera.towardsViewer();
        double area = Math.abs(viewer.x()) + Math.abs(viewer.y()) + Math.abs(viewer.z());
        assertThat(covered / (200.0 * 200)).isCloseTo(area, withinPercentage(1));
    }

    @Test
    void nearerPartHidesTheFartherInEitherOrder() {
        Surface far = cube(1, Vec3.ZERO, 0);
        Surface near = cube(1, new Vec3(3, 0, 0), 1);
        Camera camera = new Camera(new Vec3(0, 0.5, 0.5), Vec3.Z, 0, 0, 4);
        ToDoubleFunction<Scene> middle =
                scene -> Renderer.render(scene, camera, 80, 60).getRGB(40, 30) & 0xFF00;
        double nearAlone = middle.applyAsDouble(scene(near));
        assertThat(middle.applyAsDouble(scene(far))).isGreaterThan(3 * nearAlone);
        assertThat(middle.applyAsDouble(scene(far, near)))
                .isEqualTo(middle.applyAsDouble(scene(near, far)))
                .isEqualTo(nearAlone);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e3})
    void fittedCameraShowsEverythingAtAnyScale(double side) {
        Scene scene = scene(cube(side, new Vec3(9 * side, 0, side), 0));
        Camera camera = new Camera(Vec3.Y, Vec3.X, 1, 0.4, 1).fitting(scene, 2);
        Bounds seen = Bounds.of(camera.project(scene.outline(), 200, 100));
        assertThat(seen.min().y()).isBetween(10.0, 15.0);
        assertThat(seen.max().y()).isBetween(90.0, 100.0);
        assertThat(seen.min().x() + seen.max().x()).isCloseTo(200, within(1e-3));
    }

    @Test
    void cubeHasTwelveCreasesAndShadesOnlyWhatIsUnderIt() {
        Surface cube = cube(1, Vec3.ZERO, 0);
        assertThat(IntStream.of(cube.edges())
                        .filter(edge -> edge == Surface.CREASE)
                        .count())
                .isEqualTo(2 * 12);
        assertThat(cube.values()).hasSize(6 * 4);
        Surface bed = Surfaces.platen(new Vec3(0, 0, -0.1), Vec3.Z, cube.points());
        List<Body> shaded =
                Scene.of(cube, List.of(bed), List.of(), LEGEND, "", "").bodies();
        assertThat(shaded.getFirst().exposure()).containsOnly(1);
        assertThat(DoubleStream.of(shaded.getLast().exposure()).min().orElseThrow())
                .isLessThan(0.15);
    }

    @Test
    void legendHasRoundTicksInEngineersUnits() {
        Legend legend = Legend.covering("Stress", Dimension.STRESS, 347e6);
        assertThat(legend.label()).isEqualTo("Stress (MPa)");
        assertThat(legend.ticks()).containsExactly("0", "50", "100", "150", "200", "250", "300", "350");
        assertThat(legend.top()).isEqualTo(350e6);
        assertThat(Legend.covering("Stress", Dimension.STRESS, 0).top()).isPositive();
    }

    @Test
    void colourMapDarkensThroughout() {
        assertThat(IntStream.rangeClosed(0, 20)
                        .mapToObj(step -> new Color(ColourMap.HEAT.at(step / 20.0)))
                        .map(colour ->
                                0.2126 * colour.getRed() + 0.7152 * colour.getGreen() + 0.0722 * colour.getBlue())
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
    }
}
