package org.crumple.cases.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crumple.cases.model.Plane;
import org.crumple.core.math.Vec3;
import org.junit.jupiter.api.Test;

class SymmetryTest {
    @Test
    void momentaAreThoseOfAParticleAndItsImages() {
        List<Plane> planes = List.of(
                new Plane(new Vec3(1, 2, 3), new Vec3(1, 1, 0).unit()),
                new Plane(new Vec3(-2, 0, 5), new Vec3(1, -1, 1).unit()));
        for (int count = 0; count <= planes.size(); count++) {
            Symmetry symmetry = new Symmetry(planes.subList(0, count));
            double[] before = symmetry.withImages(new double[] {4, 7, -1});
            double[] after = symmetry.withImages(new double[] {5, 9, 3});
            Vec3 momentum = Vec3.ZERO;
            Vec3 spin = Vec3.ZERO;
            for (int image = 0; image < symmetry.copies(); image++) {
                Vec3 velocity = Vec3.at(after, image).minus(Vec3.at(before, image));
                momentum = momentum.plus(velocity);
                spin = spin.plus(Vec3.at(before, image).cross(velocity));
            }
            Vec3 own = new Vec3(1, 2, 4);
            assertThat(symmetry.wholeMomentum(own).minus(momentum).length()).isLessThan(1e-12);
            assertThat(symmetry.wholeAngularMomentum(Vec3.at(before, 0).cross(own), own)
                            .minus(spin)
                            .length())
                    .isLessThan(1e-12);
        }
    }
}
