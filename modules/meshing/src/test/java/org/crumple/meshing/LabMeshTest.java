package org.crumple.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.SplittableRandom;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.junit.jupiter.api.Test;

class LabMeshTest {
    private static Mesh checked(Shape shape, MeshOptions options, double leastJacobian) {
        MeshPlan plan = Mesher.plan(shape, options);
        Mesh mesh = plan.build();
        assertThat((double) mesh.nodeCount()).isEqualTo(plan.nodeCount());
        assertThat((double) mesh.elementCount()).isEqualTo(plan.elementCount());
        assertThat(Quality.scaledJacobian(mesh)).as(shape.toString()).isGreaterThan(leastJacobian);
        assertThat(Quality.eulerNumber(mesh)).isEqualTo(2);
        assertThat(Quality.set(mesh, "top"))
                .allMatch(node -> Math.abs(node.z() - shape.bounds().max().z()) < 1e-12);
        assertThat(Quality.set(mesh, "bottom")).allMatch(node -> Math.abs(node.z()) < 1e-12);
        return mesh;
    }

    @Test
    void dogBonesAreSoundAndHaveTheirSection() {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 8; trial++) {
            double width = random.nextDouble(0.005, 0.02);
            double step = width * random.nextDouble(0.1, 0.6);
            Shape.DogBone bone = new Shape.DogBone(
                    width,
                    trial % 2 == 0 ? null : width * random.nextDouble(0.05, 0.6),
                    4 * width,
                    width + 2 * step,
                    width,
                    step * random.nextDouble(3, 8));
            Mesh mesh = checked(bone, MeshOptions.DEFAULT, 0.45);
            double shoulder = (bone.length() - bone.parallelLength()) / 2;
            Mesh above = Meshes.keepSide(mesh, Vec3.Z.times(shoulder), Vec3.Z);
            Mesh parallel = Meshes.keepSide(above, Vec3.Z.times(shoulder + bone.parallelLength()), Vec3.Z.times(-1));
            assertThat(Meshes.volume(parallel) / (bone.area() * bone.parallelLength()))
                    .isBetween(0.998, 0.9999);
            assertThat(Meshes.volume(Meshes.keepSide(mesh, Vec3.Z.times(bone.length() / 2), Vec3.Z)))
                    .isCloseTo(Meshes.volume(mesh) / 2, withinPercentage(1e-8));
        }
    }

    @Test
    void aRefinedMeshKeepsItsVolumeAndIsFineAtTheTop() {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 10; trial++) {
            double height = random.nextDouble(0.002, 0.05);
            double size = random.nextDouble(0.0005, 0.003);
            boolean box = trial % 2 == 0;
            Shape shape = box ? new Shape.Box(new Vec3(0.04, 0.03, height)) : new Shape.Cylinder(0.04, height);
            Mesh mesh = checked(
                    shape, MeshOptions.DEFAULT.refined(new Refinement(size, size * random.nextDouble(2, 6))), 0.6);
            assertThat(Meshes.volume(mesh))
                    .isCloseTo(height * (box ? 0.04 * 0.03 : Math.PI * 0.02 * 0.02), withinPercentage(1e-8));
            assertThat(Quality.set(mesh, "top").stream()
                            .mapToDouble(node -> Math.hypot(node.x(), node.y()))
                            .sorted()
                            .toArray()[4])
                    .isLessThan(1.01 * size);
        }
    }

    @Test
    void onlyADogBoneOfThinSheetBecomesShells() {
        MeshOptions explicit = MeshOptions.DEFAULT.forRun(false, true);
        assertThat(Mesher.plan(new Shape.DogBone(0.02, 0.001, 0.1, 0.03, 0.03, 0.02), explicit)
                        .build()
                        .hasShells())
                .isTrue();
        assertThat(Mesher.plan(new Shape.DogBone(0.02, 0.004, 0.1, 0.03, 0.03, 0.02), explicit)
                        .build()
                        .hasShells())
                .isFalse();
    }

    @Test
    void roundToolsAreClosedAndEncloseTheirVolume() {
        Vec3 down = Vec3.Z.times(-1);
        Map<Mesh, Double> volumes = Map.of(
                RoundTools.roller(Vec3.Z, Vec3.Y, 2, 3),
                3 * Math.PI,
                RoundTools.indenter(new Tip.Sphere(2), Vec3.ZERO, down),
                4 * Math.PI / 3,
                RoundTools.indenter(new Tip.Flat(2, 0.001), Vec3.ZERO, down),
                2 * Math.PI,
                RoundTools.indenter(new Tip.Cone(2, Math.PI / 2, 0.001), Vec3.ZERO, down),
                7 * Math.PI / 3);
        volumes.forEach((mesh, volume) -> {
            assertThat(Quality.eulerNumber(mesh)).isEqualTo(2);
            assertThat(Quality.enclosedVolume(mesh)).isCloseTo(volume, withinPercentage(1));
            assertThat(Bounds.of(mesh.coordinates()).min().z()).isCloseTo(0, within(1e-15));
        });
    }
}
