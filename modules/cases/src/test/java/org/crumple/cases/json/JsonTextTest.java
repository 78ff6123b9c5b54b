package org.crumple.cases.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.SplittableRandom;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.parameters.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTextTest {
    private static final String TEXT = """
            // heading
            {
              "a": {"size": "2 in", /* kept */ "list": [1, 2,],},
              "empty": {},
              "b": true // last
            }
            """;

    private static JsonText json(String text) {
        return new JsonText("case.json", text);
    }

    @Test
    void knowsWhereKeysAre() {
        assertThat(json(TEXT).place("a.size")).isEqualTo(new Place("case.json", 3, 9, "a.size"));
        assertThat(json(TEXT).place("empty.absent")).isEqualTo(new Place("case.json", 4, 3, "empty.absent"));
    }

    @Test
    void changesOnlyWhatIsSet() {
        JsonText changed = json(TEXT)
                .with("a.list.1", "5")
                .with("a.more", "1")
                .with("empty.x", "2")
                .with("c.d.e", "\"3 mm\"");
        assertThat(changed.text()).isEqualTo("""
                // heading
                {
                  "a": {"size": "2 in", /* kept */ "list": [1, 5,], "more": 1},
                  "empty": {"x": 2},
                  "b": true, // last
                  "c": {"d": {"e": "3 mm"}}
                }
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"a": 1, "a": 2}   | 1:10: "a" is given twice
            {"a": 10 mm}       | as in "10 mm"
            {"a": 0,3}         | decimal point
            {"a": 1 "b": 2}    | 1:9: Expected a comma
            {“a”: 1}           | straight double quotes
            {"a": [1, 2        | 1:7: This [ is never closed
            {"a": "C:\\meshes"} | doubled backslash
            {"a": NaN}         | 1:7: Expected a value
            {"a": 1e999}       | too large
            {} }               | 1:4: There is more text
            /* open            | never closed
            // nothing         | holds no case
            """)
    void namesThePlaceOfAFault(String text, String said) {
        assertThatThrownBy(() -> json(text)).isInstanceOf(InputException.class).hasMessageContaining(said);
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> json("[".repeat(100_000))).hasMessageContaining("The limit is 32 levels");
    }

    @Test
    void anyTextSurvivesBeingSet() {
        SplittableRandom random = new SplittableRandom(2);
        String letters = "\"\\/*{}\n\t\0 aé$%";
        for (int trial = 0; trial < 200; trial++) {
            StringBuilder value = new StringBuilder("😀");
            random.ints(8, 0, letters.length()).forEach(index -> value.append(letters.charAt(index)));
            assertThat(json(TEXT)
                            .with("a.new", JsonText.quote(value.toString()))
                            .root()
                            .find("a.new"))
                    .contains(new Node.Text(value.toString()));
        }
    }

    @Test
    void everyTruncationIsRefusedWithALine() {
        for (int length = 0; length < TEXT.strip().length(); length++) {
            String cut = TEXT.substring(0, length);
            assertThatThrownBy(() -> json(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageFindingMatch("case.json:\\d+:\\d+");
        }
    }
}
