/** Runs the solver in child processes, one after another. */
@NullMarked
package org.crumple.runs.launch;

import org.jspecify.annotations.NullMarked;
