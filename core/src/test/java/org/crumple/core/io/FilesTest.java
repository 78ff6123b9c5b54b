package org.crumple.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void textReadsAlikeHoweverItWasSaved(String charset, boolean marked) {
        String saved = (marked ? "\uFEFF" : "") + "5 µm\r\n20 €\rend\n";
        assertThat(TextFiles.decode(saved.getBytes(Charset.forName(charset)))).isEqualTo("5 µm\n20 €\nend\n");
    }

    @Test
    void unreadableFilesAreRefusedWithTheReason() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "12345");
        assertThat(TextFiles.read(file, 5)).isEqualTo("12345");
        assertThatThrownBy(() -> TextFiles.read(file, 4)).hasMessageContaining("limit of 4 bytes");
        assertThatThrownBy(() -> TextFiles.read(folder, 4)).hasMessageContaining("folder");
        assertThatThrownBy(() -> TextFiles.read(folder.resolve("b"), 4)).hasMessageContaining("no such file");
    }

    @Test
    void failedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = folder.resolve("a.txt");
        AtomicFiles.writeString(file, "first");
        AtomicFiles.writeString(file, "second");
        assertThatThrownBy(() -> AtomicFiles.write(file, stream -> {
                    stream.write(new byte[100_000]);
                    throw new IOException("The disk is full");
                }))
                .hasMessageContaining("full");
        assertThat(file).hasContent("second");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }
}
