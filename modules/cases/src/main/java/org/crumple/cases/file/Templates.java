package org.crumple.cases.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Spelling;

/** Commented cases to start from. Each runs as it is. */
public final class Templates {
    public static final List<String> NAMES =
            List.of("press", "tension", "bend", "indent", "drop", "impact", "collision", "custom");

    private Templates() {}

    /** The text of a template, or an {@link InputException} if there is none of that name. */
    public static String text(String name) {
        if (!NAMES.contains(name)) {
            throw new InputException("There is no template \"" + name + "\".", Spelling.remedy(name, NAMES));
        }
        try (InputStream stream = Objects.requireNonNull(Templates.class.getResourceAsStream(name + ".json"))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
