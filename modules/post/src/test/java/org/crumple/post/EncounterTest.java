package org.crumple.post;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.units.Dimension;
import org.crumple.results.Channel;
import org.crumple.results.History;
import org.crumple.results.Summary;
import org.junit.jupiter.api.Test;

class EncounterTest {
    @Test
    void twoKilogramsAtThreeMetresASecondStickToOne() {
        List<Channel> channels = Stream.concat(
                        Stream.of(
                                new Channel("time", Dimension.TIME),
                                new Channel("kinetic energy", Dimension.ENERGY),
                                new Channel("plastic work", Dimension.ENERGY)),
                        Stream.of("x", "x of light", "y of light", "z of light")
                                .map(name -> new Channel("momentum " + name, Dimension.MOMENTUM)))
                .toList();
        History history =
                new History(channels, List.of(new double[] {0, 9, 0, 6, 0, 0, 0}, new double[] {1, 6, 3, 6, 2, 0, 0}));
        Summary summary = Summary.running(null, Map.of("light", new Summary.Part(1, new Bounds(Vec3.ZERO, Vec3.X))));
        Encounter encounter = Encounter.of(history, Optional.of(summary)).orElseThrow();
        assertThat(Stream.of(Encounter.Figure.values())
                        .map(figure -> encounter.value(figure).orElseThrow()))
                .containsExactly(9.0, 6.0, 3.0, 2.0, 6.0);
        assertThat(Encounter.of(new History(channels, List.of(new double[7])), Optional.empty()))
                .isEmpty();
    }
}
