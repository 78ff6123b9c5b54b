package org.crumple.cases.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.crumple.core.io.AtomicFiles;
import org.crumple.core.parameters.ReferencePage;
import org.junit.jupiter.api.Test;

class ReferenceTest {
    private static final String MARK =
            "<!-- The rest is generated from the declarations: ./verify -Dcrumple.regenerate -->\n\n";

    @Test
    void theManualListsTheDeclaredKeys() throws IOException {
        Path page = Path.of(System.getProperty("crumple.root"), "docs", "case-file.md");
        String text = Files.readString(page).replace("\r\n", "\n");
        assertThat(text).contains(MARK);
        String current = text.substring(0, text.indexOf(MARK)) + MARK
                + ReferencePage.of(CaseKeys.CASE, Map.of("Material", "materials.md"))
                        .stripTrailing() + "\n";
        if (System.getProperty("crumple.regenerate") != null) {
            AtomicFiles.writeString(page, current);
        }
        assertThat(Files.readString(page))
                .as("run ./verify -Dcrumple.regenerate")
                .isEqualToNormalizingNewlines(current);
    }
}
