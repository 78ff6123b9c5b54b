package org.crumple.core.table;

import java.nio.file.Path;
import java.util.List;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;

/**
 * A table of numbers with what was written around it.
 *
 * @param source the file's name as the user gave it
 * @param findings warnings and notes to show the user, such as lines that were left out
 */
public record Table(String source, int rows, List<Column> columns, List<Property> properties, List<Finding> findings) {
    public Table {
        columns = List.copyOf(columns);
        properties = List.copyOf(properties);
        findings = List.copyOf(findings);
    }

    /** @throws InputException if the file cannot be read, holds no table, or has a bad row */
    public static Table read(Path file) {
        throw new InputException("Tables cannot be read yet.", "");
    }

    /** Reads text that is already in memory, such as pasted cells. */
    public static Table parse(String source, String text) {
        throw new InputException("Tables cannot be read yet.", "");
    }
}
