package org.crumple.core.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpellingTest {
    private static final List<String> KEYS = List.of("stroke", "speed", "outerDiameter", "axis");

    @Test
    void suggestsForSlipsSwapsCapitalsAndShortForms() {
        assertThat(Spelling.nearest("strok", KEYS)).contains("stroke");
        assertThat(Spelling.nearest("aixs", KEYS)).contains("axis");
        assertThat(Spelling.nearest("SPEED", KEYS)).contains("speed");
        assertThat(Spelling.nearest("diameter", KEYS)).contains("outerDiameter");
    }

    @Test
    void listsTheWordsWhenNoneIsNear() {
        assertThat(Spelling.remedy("colour", KEYS)).isEqualTo("Use one of: stroke, speed, outerDiameter, axis.");
    }
}
