package org.crumple.cases.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.material.catalogue.Catalogue;
import org.crumple.material.catalogue.CatalogueEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserLibraryTest {
    @TempDir
    Path folder;

    private static CatalogueEntry named(String name) {
        return new CatalogueEntry(
                name, "Prüfung \"41\"", Catalogue.named("S235").declaration());
    }

    @Test
    void everyMaterialComesBackFromItsFileHoweverThatIsSaved() throws IOException {
        Path file = folder.resolve("one.json");
        for (CatalogueEntry entry : Catalogue.ALL) {
            Files.writeString(file, MaterialFile.text(entry).replace("\n", "\r\n"), StandardCharsets.UTF_16);
            assertThat(MaterialFile.read(file, new Findings())).isEqualTo(entry);
        }
    }

    @Test
    void namesThatMakeTheSameFileNameKeepTheirOwnFilesInsideTheFolder() {
        UserLibrary library = new UserLibrary(List.of(folder.resolve("own")));
        List<String> names = List.of("a/b", "a b", "/a\\b", "試験");
        names.forEach(name -> assertThat(library.save(named(name))).hasParentRaw(folder.resolve("own")));
        library.save(named("a b"));
        assertThat(library.list(new Findings()))
                .extracting(stored -> stored.entry().name())
                .containsExactlyInAnyOrderElementsOf(names);
    }

    @Test
    void aFaultyFileIsLeftOutAndTheRestAreListed() throws IOException {
        Path shared = Files.createDirectory(folder.resolve("shared"));
        UserLibrary library = new UserLibrary(List.of(folder.resolve("own"), shared));
        Path own = library.save(named("ours"));
        MaterialFile.write(shared.resolve("a.json"), named("ours"));
        MaterialFile.write(shared.resolve("b.json"), named("S235"));
        Files.writeString(shared.resolve("c.json"), "{\"format\": 2}");
        Files.writeString(shared.resolve("d.json"), "[");
        Findings warnings = new Findings();
        assertThat(library.list(warnings)).containsExactly(new UserLibrary.Stored(named("ours"), own));
        assertThat(warnings.all())
                .extracting(Finding::toString)
                .satisfiesExactly(
                        text -> assertThat(text).contains("a.json", own.toString()),
                        text -> assertThat(text).contains("b.json", "The catalogue"),
                        text -> assertThat(text).contains("c.json", "newer version"),
                        text -> assertThat(text).startsWith("warning").contains("d.json:1"));
    }

    @Test
    void anOversizedOrEmptyFileIsRefused() throws IOException {
        Path file = Files.write(folder.resolve("large.json"), new byte[MaterialFile.MAX_BYTES + 1]);
        assertThatThrownBy(() -> MaterialFile.read(file, new Findings())).hasMessageContaining("2 MB");
        Files.writeString(file, "\n");
        assertThatThrownBy(() -> MaterialFile.read(file, new Findings())).hasMessageContaining("is empty");
    }
}
