/** The command line. Progress and findings go to standard error, and results to standard output. */
@NullMarked
package org.crumple.cli;

import org.jspecify.annotations.NullMarked;
