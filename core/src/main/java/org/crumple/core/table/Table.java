package org.crumple.core.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.io.TextFiles;

/**
 * A table of numbers with what was written around it.
 *
 * @param source the file's name as the user gave it
 * @param findings warnings and notes to show the user, such as lines that were left out
 */
public record Table(String source, int rows, List<Column> columns, List<Property> properties, List<Finding> findings) {
    private static final int MAX_BYTES = 128 << 20;

    public Table {
        columns = List.copyOf(columns);
        properties = List.copyOf(properties);
        findings = List.copyOf(findings);
    }

    /**
     * Reads a file in any usual encoding.
     *
     * @throws InputException if it cannot be read, is too large, holds no table, or has a bad row
     */
    public static Table read(Path file) {
        try {
            return parse(file.toString(), TextFiles.read(file, MAX_BYTES));
        } catch (IOException e) {
            throw new InputException(Place.of(file.toString()), String.valueOf(e.getMessage()), "");
        }
    }

    /** Reads text that is already in memory, such as pasted cells. */
    public static Table parse(String source, String text) {
        return new TableReader(new Lines(source, text)).read();
    }
}
