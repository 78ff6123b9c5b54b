package org.crumple.cli;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * What the commands see of the user.
 *
 * @param interactive whether {@code err} can redraw a line
 * @param interrupts from the moment it is called, a request to stop no longer ends the process but shows in its result
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive, Supplier<BooleanSupplier> interrupts) {}
