/** The solver's threads. */
@NullMarked
package org.crumple.engine.parallel;

import org.jspecify.annotations.NullMarked;
