/** Sparse symmetric matrices of 3x3 blocks, and their direct solver. */
@NullMarked
package org.crumple.engine.linalg;

import org.jspecify.annotations.NullMarked;
