package org.crumple.cases.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.crumple.core.parameters.Node;
import org.junit.jupiter.api.Test;

class MembersTest {
    private static final JsonText TEXT = new JsonText("case.json", """
            { // opening
              // about a
              "a": "2 in", // after a

              // "old": 1,

              "b": {"x": 1, "y": 2},
              "c": true // after c
            }""");
    private static final List<String> BLANKS =
            List.of("", " ", "\n  ", "\n\n", " // a, \"b\": }\n", "/* c\n\n // */", "\n// d\n\n ", " /* e */ ");

    @Test
    void removesAMemberWithItsOwnCommentsOnly() {
        assertThat(TEXT.without("a").without("b").text()).isEqualTo("""
                { // opening

                  // "old": 1,
                  "c": true // after c
                }""");
        assertThat(TEXT.without("b.x").text()).isEqualTo(TEXT.text().replace("\"x\": 1, ", ""));
        assertThat(TEXT.without("b.y").text()).isEqualTo(TEXT.text().replace(", \"y\": 2", ""));
    }

    @Test
    void copiesAndMovesCommentsWithTheirMember() {
        assertThat(TEXT.withCopy("a", "d").withMoved("c", -1).text()).isEqualTo("""
                { // opening
                  // about a
                  "a": "2 in", // after a
                  // about a
                  "d": "2 in", // after a

                  // "old": 1,

                  "c": true, // after c
                  "b": {"x": 1, "y": 2}
                }""");
    }

    @Test
    void agreesWithAListWhateverTheLayout() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 3000; trial++) {
            int count = random.nextInt(1, 5);
            JsonText json = randomObject(random, count);
            int index = random.nextInt(count);
            String key = "k" + index;
            List<Map.Entry<String, Node>> expected = members(json);
            assertThat(json.withKeyRenamed(key, "$\"").text())
                    .isEqualTo(json.text().replace(key, "$\\\""));
            assertThat(json.withMoved(key, 0).text()).isEqualTo(json.text());

            Map.Entry<String, Node> member = expected.get(index);
            expected.add(index + 1, Map.entry("copy", member.getValue()));
            assertThat(members(json.withCopy(key, "copy"))).isEqualTo(expected);
            expected.subList(index, index + 2).clear();
            assertThat(members(json.without(key))).isEqualTo(expected);
            int place = random.nextInt(count);
            expected.add(place, member);
            JsonText moved = json.withMoved(key, place - index);
            assertThat(members(moved)).isEqualTo(expected);
            assertThat(letters(moved)).isEqualTo(letters(json));
        }
    }

    private static int[] letters(JsonText json) {
        return json.text().chars().filter(Character::isLetter).sorted().toArray();
    }

    private static List<Map.Entry<String, Node>> members(JsonText json) {
        return new ArrayList<>(((Node.Fields) json.root()).fields().entrySet());
    }

    private static JsonText randomObject(SplittableRandom random, int count) {
        Supplier<String> blank =
                () -> BLANKS.get(random.nextInt(BLANKS.size())) + BLANKS.get(random.nextInt(BLANKS.size()));
        StringBuilder text = new StringBuilder("{");
        for (int index = 0; index < count; index++) {
            text.append(blank.get() + "\"k" + index + "\":" + blank.get() + "[" + index + ", \"//\"]" + blank.get());
            text.append(index < count - 1 || random.nextBoolean() ? "," : "");
        }
        return new JsonText("case.json", text + blank.get() + "}");
    }
}
