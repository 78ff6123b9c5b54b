package org.crumple.runs.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.junit.jupiter.api.Test;

class NearestTest {
    @Test
    void agreesWithTryingEveryPoint() {
        SplittableRandom random = new SplittableRandom(7);
        Supplier<Vec3> anywhere = () -> new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
        for (int count : new int[] {1, 2, 300}) {
            List<Vec3> points = Stream.generate(anywhere).limit(count).toList();
            Nearest nearest = new Nearest(points);
            for (Vec3 point : Stream.concat(
                            points.stream(), Stream.generate(anywhere).limit(200))
                    .toList()) {
                assertThat(points.get(nearest.to(point)))
                        .isEqualTo(Collections.min(
                                points,
                                Comparator.comparingDouble(
                                        each -> each.minus(point).length())));
            }
        }
    }
}
