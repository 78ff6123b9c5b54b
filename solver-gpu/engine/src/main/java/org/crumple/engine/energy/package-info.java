/** The shape that every energy term has, and what the terms are summed into. */
@NullMarked
package org.crumple.engine.energy;

import org.jspecify.annotations.NullMarked;
