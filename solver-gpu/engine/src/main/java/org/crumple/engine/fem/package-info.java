/** Finite elements: strain energy, mass and applied loads. */
@NullMarked
package org.crumple.engine.fem;

import org.jspecify.annotations.NullMarked;
