package org.crumple.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crumple.render.RendererTest.cube;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.crumple.core.math.Vec3;
import org.junit.jupiter.api.Test;

class PickerTest {
    private static final Surface CUBE = cube(1, Vec3.ZERO, 7);
    private static final Scene PRESS = new Scene(
            List.of(
                    Body.of("cube", CUBE, Body.Kind.FIELD),
                    Body.tool("bed", Surfaces.platen(Vec3.ZERO, Vec3.Z, CUBE.points()), Vec3.Z),
                    Body.tool("ram", Surfaces.platen(Vec3.Z, Vec3.Z.times(-1), CUBE.points()), Vec3.Z.times(-1))),
            Optional.empty(),
            "",
            "");

    private static double[] pixelOf(Camera camera, Vec3 point) {
        return camera.project(new double[] {point.x(), point.y(), point.z()}, 300, 200);
    }

    private static Optional<Picker.Hit> pick(Camera camera, Vec3 point) {
        double[] pixel = pixelOf(camera, point);
        return new Picker(PRESS, camera, 300, 200).at(pixel[0], pixel[1]);
    }

    @Property(tries = 20, seed = "8")
    void aPartIsPickedThroughTheRamWhereItIsSeen(
            @ForAll @DoubleRange(min = -3, max = 3) double azimuth,
            @ForAll @DoubleRange(min = 0.1, max = 1.5) double elevation) {
        Vec3 onTop = new Vec3(0.3, 0.8, 1);
        Picker.Hit hit =
                pick(new Camera(Vec3.X, Vec3.Z, azimuth, elevation, 4), onTop).orElseThrow();
        assertThat(hit.body().key()).isEqualTo("cube");
        assertThat(hit.point().minus(onTop).length()).isLessThan(1e-12);
        assertThat(hit.value()).isCloseTo(7, within(1e-12));
    }

    @Test
    void besideThePartTheNearestToolIsPicked() {
        Vec3 beside = new Vec3(1.2, 0.5, 0);
        Camera above = new Camera(Vec3.ZERO, Vec3.Z, 0, Math.PI / 2, 4);
        assertThat(pick(above, beside).orElseThrow().body().key()).isEqualTo("ram");
        assertThat(pick(above.from(0, -9), beside).orElseThrow().body().key()).isEqualTo("bed");
        assertThat(pick(above, new Vec3(3, 0, 0))).isEmpty();
    }

    @Test
    void zoomingKeepsThePointUnderTheCursorAndPanningCarriesIt() {
        Camera camera = new Camera(Vec3.Y, Vec3.Z, 1, 0.4, 5);
        Vec3 point = new Vec3(1, -1, 2);
        double[] before = pixelOf(camera, point);
        Camera zoomed = camera.zoomed(3, (before[0] - 150) / 200, (before[1] - 100) / 200);
        double[] after = pixelOf(zoomed.panned(0.1, -0.2), point);
        assertThat(zoomed.height()).isCloseTo(5 / 3.0, within(1e-12));
        assertThat(after[0]).isCloseTo(before[0] + 20, within(1e-9));
        assertThat(after[1]).isCloseTo(before[1] - 40, within(1e-9));
    }
}
