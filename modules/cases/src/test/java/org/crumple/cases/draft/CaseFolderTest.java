package org.crumple.cases.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crumple.core.findings.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseFolderTest {
    @TempDir
    Path home;

    @Test
    void itIsMadeOnDemandAndNeverOverwrites() {
        CaseFolder folder = CaseFolder.parse(" ~/tests/new ", home);
        Path first = folder.create("ring", "one");
        Path second = folder.create("ring", "two");
        assertThat(first).isEqualTo(home.resolve("tests/new/ring.json")).hasContent("one");
        assertThat(second).hasFileName("ring-2.json").hasContent("two");
    }

    @Test
    void anyTitleGivesAPlainNameInsideTheFolder() {
        CaseFolder folder = new CaseFolder(home);
        assertThat(folder.fileFor("../Tube: 40 x 1.5?")).isEqualTo(home.resolve("Tube-40-x-1-5.json"));
        assertThat(folder.fileFor("***")).hasFileName("case.json");
        assertThat(folder.fileFor("NUL")).hasFileName("NUL-case.json");
        assertThat(folder.create("試験".repeat(500), "long")).hasParent(home).hasContent("long");
    }

    @Test
    void aFileInTheWayOrNoFolderAtAllIsRefused() throws IOException {
        Path file = Files.createFile(home.resolve("notes"));
        assertThatThrownBy(() -> new CaseFolder(file.resolve("cases")).create("ring", ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("notes is not a folder");
        assertThatThrownBy(() -> CaseFolder.parse(" ", home)).isInstanceOf(InputException.class);
    }
}
