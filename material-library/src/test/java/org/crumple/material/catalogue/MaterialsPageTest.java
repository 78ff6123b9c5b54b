package org.crumple.material.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.crumple.core.io.AtomicFiles;
import org.crumple.core.parameters.ReferencePage;
import org.crumple.material.plugins.PlugIns;
import org.crumple.material.spec.Materials;
import org.junit.jupiter.api.Test;

class MaterialsPageTest {
    private static final String START =
            "<!-- Generated, as far as the next comment: ./verify -Dcrumple.regenerate -->\n\n";
    private static final String END = "<!-- End of what is generated. -->\n";
    private static final Path PAGE = Path.of(System.getProperty("crumple.root"), "docs", "materials.md");

    @Test
    void theManualListsTheCatalogueAndTheDeclaredKeys() throws IOException {
        String text = Files.readString(PAGE).replace("\r\n", "\n");
        String current = text.substring(0, text.indexOf(START)) + START + catalogue() + "\n## Keys\n\n"
                + ReferencePage.of(Materials.declaration(PlugIns.NONE)) + text.substring(text.indexOf(END));
        if (System.getProperty("crumple.regenerate") != null) {
            AtomicFiles.writeString(PAGE, current);
        }
        assertThat(Files.readString(PAGE))
                .as("run ./verify -Dcrumple.regenerate")
                .isEqualToNormalizingNewlines(current);
    }

    @Test
    void theManualGivesEachLawsFormulation() throws IOException {
        String text = Files.readString(PAGE);
        assertThat(Materials.declaration(PlugIns.NONE).names())
                .allSatisfy(name ->
                        assertThat(text.substring(text.indexOf(END.strip()))).contains("`" + name + "`"));
    }

    private static String catalogue() {
        return Catalogue.ALL.stream()
                .map(entry -> "| %s | %s | `%s` | %s | %s |\n"
                        .formatted(
                                entry.name(),
                                entry.description(),
                                entry.model(),
                                entry.verified() ? "yes" : "no",
                                entry.source()))
                .collect(Collectors.joining(
                        "",
                        "| Name | What it is | Model | Verified | Source |\n| --- | --- | --- | --- | --- |\n",
                        ""));
    }
}
