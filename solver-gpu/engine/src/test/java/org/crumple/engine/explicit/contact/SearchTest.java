package org.crumple.engine.explicit.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crumple.engine.explicit.contact.Crash.MM;
import static org.crumple.engine.explicit.contact.Crash.cube;
import static org.crumple.engine.explicit.contact.Crash.mm;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.ClosestPoints;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The trees and lists against looking at every pair. */
class SearchTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theTreeFindsWhatEveryBoxWould(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Model model =
                Shapes.model(List.of(cube(0, 0, 0, 10, 5), cube(5, 5, 5, 10, 1), cube(-900, -900, -1995, 2000, 2)));
        Scene scene = new Scene(model, new Nodes(model), List.of(), (_, _) -> false);
        double[] positions = scene.vertices.positions;
        Arrays.setAll(positions, k -> positions[k] + random.nextDouble(-3 * MM, 3 * MM));
        int[] corners = scene.facets.corners;
        BoxTree tree = new BoxTree(scene.vertices, corners, 3);
        tree.fit(facet -> facet % 7 != 0, _ -> 0.1 * MM);
        IntList found = new IntList();
        for (int trial = 0; trial < 100; trial++) {
            double[] low = Shapes.noise(random, 3, 12 * MM);
            double[] box = {low[0], low[1], low[2], low[0] + 4 * MM, low[1] + 4 * MM, low[2] + 4 * MM};
            int ignored = trial % 4;
            tree.find(box, ignored, found);
            int[] expected = IntStream.range(0, corners.length / 3)
                    .filter(facet -> facet % 7 != 0 && scene.facets.owner(facet) != ignored)
                    .filter(facet -> IntStream.range(0, 3).allMatch(axis -> {
                        var extent = IntStream.range(0, 3)
                                .mapToDouble(k -> positions[3 * corners[3 * facet + k] + axis])
                                .summaryStatistics();
                        return extent.getMin() - 0.1 * MM <= box[3 + axis] && extent.getMax() + 0.1 * MM >= box[axis];
                    }))
                    .toArray();
            assertThat(found.toArray()).containsExactlyInAnyOrder(expected);
        }
    }

    /** Loose points rain on a sheet while everything flies along. Just those within half its wall are pushed. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theListsMissNoPoint(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Mesh sheet = Crash.sheet(
                20, 20, false, 2 * MM, at -> mm(60 * at.x() - 25, 60 * at.y() - 25, -3 * Math.pow(2 * at.x() - 1, 2)));
        Bench bench = new Bench(List.of(cube(0, 0, 2, 9, 5), sheet));
        boolean[] deleted = new boolean[125];
        Arrays.fill(deleted, true);
        bench.contact.erode(0, deleted);
        int points = bench.nodes.first[1];
        double[] rain = Shapes.noise(random, 3 * points, 0.1 * MM);
        for (int node = 0; node < points; node++) {
            rain[3 * node + 2] = -bench.rest(node).z() * random.nextDouble(0.1);
        }
        int[] triangles = Arrays.stream(Boundary.of(sheet).triangles())
                .map(node -> points + node)
                .toArray();
        int pushed = 0;
        for (int leg = 0; leg < 10; leg++) {
            bench.move(20, node -> mm(7, 3, 1).plus(node < points ? Vec3.at(rain, node) : Vec3.ZERO));
            for (int node = 0; node < points; node++) {
                boolean inside = distance(bench.nodes.positions, node, triangles) < MM;
                assertThat(bench.forceAt(node).z() > 0).isEqualTo(inside);
                pushed += inside ? 1 : 0;
            }
        }
        assertThat(pushed).isGreaterThan(20);
    }

    private static double distance(double[] positions, int node, int[] triangles) {
        ClosestPoints closest = new ClosestPoints();
        return Math.sqrt(IntStream.range(0, triangles.length / 3)
                .mapToDouble(facet -> closest.pointTriangleSquared(
                        positions, node, triangles[3 * facet], triangles[3 * facet + 1], triangles[3 * facet + 2]))
                .min()
                .orElseThrow());
    }
}
