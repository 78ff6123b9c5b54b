package org.crumple.cases.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredTextTest {
    @TempDir
    Path folder;

    @Test
    void changesOnlyTheEditedBytes() throws IOException {
        SplittableRandom random = new SplittableRandom(5);
        Path file = folder.resolve("case.json");
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")) {
            for (int trial = 0; trial < 8; trial++) {
                boolean marked = name.equals("UTF-32LE") || (name.startsWith("UTF") && random.nextBoolean());
                String saved = (marked ? "\uFEFF" : "")
                        + Templates.text("press")
                                .replace("Steel", "Prüf")
                                .lines()
                                .map(line -> line + (random.nextInt(4) == 0 && !line.contains("15 mm") ? "\n" : "\r\n"))
                                .collect(Collectors.joining())
                                .replace("\n    \"stroke", "\r\n    \"stroke")
                                .replace("\r\r", "\r");
                Files.write(file, saved.getBytes(Charset.forName(name)));
                StoredText stored = StoredText.read(file);
                stored.write(file, stored.text().replace("15 mm", "9 µm"));
                assertThat(file).hasBinaryContent(saved.replace("15 mm", "9 µm").getBytes(Charset.forName(name)));
            }
        }
    }

    @Test
    void leavesACodePageThatCannotHoldTheText() throws IOException {
        Path file = Files.write(folder.resolve("case.json"), new byte[] {'"', (byte) 0xFC, '"'});
        StoredText.read(file).write(file, "\"ü試験\"");
        assertThat(StoredText.read(file).text()).isEqualTo("\"ü試験\"");
    }

    @Test
    void followsLinksAndRespectsProtection() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path file = Files.writeString(folder.resolve("case.json"), "{}");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
        StoredText stored = StoredText.read(link).write(link, "[]");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--------"));
        assertThatThrownBy(() -> stored.write(file, "1")).hasMessage("The file is read-only.");
        assertThat(file).hasContent("[]");
    }

    @Test
    void keepsOneRecoveryCopyForEachCase() throws IOException {
        RecoveryCopies copies = new RecoveryCopies(folder.resolve("recovery"));
        copies.keep(Path.of("a/case.json"), "試験");
        copies.keep(Path.of("b/case.json"), "other");
        copies.discard(Path.of("b/case.json"));
        assertThat(copies.find(Path.of("a/case.json"))).contains("試験");
        assertThat(copies.find(Path.of("b/case.json"))).isEmpty();
    }
}
