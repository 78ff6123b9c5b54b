/** Small vectors, symmetric tensors and curves. */
@NullMarked
package org.crumple.core.math;

import org.jspecify.annotations.NullMarked;
