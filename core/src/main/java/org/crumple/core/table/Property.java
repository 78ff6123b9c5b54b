package org.crumple.core.table;

import java.util.OptionalDouble;

/**
 * Something written above or below a table's rows, such as a specimen's width or the machine's own result.
 *
 * @param text the value as written; empty for a title
 * @param number the value if it is a number, in {@code unit}
 * @param unit as written; may be empty
 * @param line from 1
 */
public record Property(String name, String text, OptionalDouble number, String unit, int line) {}
