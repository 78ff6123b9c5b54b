package org.crumple.cases.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.file.Templates;
import org.crumple.cases.json.JsonText;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacesTest {
    private static Assembly tube(String meshSize, String near) {
        String text = new JsonText("tube.json", Templates.text("custom"))
                .with("parts", """
                        {"tube": {"material": "steel",
                                  "shape": {"type": "round-tube", "outerDiameter": "40 mm", "wall": "2 mm", "length": "30 mm"}}}""")
                .with("parts.tube.mesh", "{\"size\": \"" + meshSize + "\"}")
                .with("test", """
                        {"type": "custom", "steps": {"one": {"duration": "1 s"}},
                         "sets": {"picked": {"type": "faces", "near": [%s]}},
                         "supports": {"pull": {"type": "moved", "set": "picked", "direction": "z", "travel": "1 mm"}}}""".formatted(near))
                .text();
        return Assembly.of(CaseFile.of(Path.of("tube.json"), text), new Findings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "20 0 15 mm"                | outer
            "0 0 15 mm"                 | inner
            "0 -19 31 mm"               | top
            "0 19 0 mm", "0 -50 10 mm"  | bottom outer
            """)
    void theFacesAreTheShapesOwnAtAnyMeshSize(String near, String groups) {
        for (String size : new String[] {"5 mm", "1.7 mm"}) {
            Assembly assembly = tube(size, near);
            assertThat(assembly.set("picked").nodes())
                    .isEqualTo(Stream.of(groups.split(" ", -1))
                            .flatMapToInt(group ->
                                    IntStream.of(assembly.part("tube").sets().get(group)))
                            .sorted()
                            .distinct()
                            .toArray());
        }
    }

    @Test
    void aSetWithoutPointsIsRefused() {
        assertThatThrownBy(() -> tube("5 mm", ""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("test.sets.picked.near", "There are no points.");
    }
}
