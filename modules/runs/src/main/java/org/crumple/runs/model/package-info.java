/** Turns an assembled case into the engine's model, and the engine's samples into channels. */
@NullMarked
package org.crumple.runs.model;

import org.jspecify.annotations.NullMarked;
