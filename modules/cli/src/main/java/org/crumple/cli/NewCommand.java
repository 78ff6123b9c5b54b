package org.crumple.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.crumple.cases.file.Templates;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Write a commented case to start from.", sortOptions = false)
final class NewCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "TEMPLATE",
            description = "press, tension, bend, indent, drop, impact, collision or custom.")
    String template = "";

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write it. Default: TEMPLATE.json.")
    @Nullable
    Path out;

    NewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String text = Templates.text(template);
        Path file = Objects.requireNonNullElse(out, Path.of(template + ".json"));
        Place place = Place.of(file.toString());
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(place, "This file already exists.", "Choose another name with --out.");
        }
        OutputFiles.write(file, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
        terminal.out().println("Wrote " + file + ". Edit it, and solve it with \"crumple run\".");
        return Crumple.DONE;
    }
}
