/** What the engine is asked to solve, and what it reports. All in SI. */
@NullMarked
package org.crumple.engine.model;

import org.jspecify.annotations.NullMarked;
