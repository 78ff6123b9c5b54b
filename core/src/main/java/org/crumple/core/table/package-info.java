/** Tables of numbers as testing machines, loggers and spreadsheets save them. */
@NullMarked
package org.crumple.core.table;

import org.jspecify.annotations.NullMarked;
