/** Runs a case and fills its run folder. Nothing here prints: a listener hears the progress. */
@NullMarked
package org.crumple.runs;

import org.jspecify.annotations.NullMarked;
