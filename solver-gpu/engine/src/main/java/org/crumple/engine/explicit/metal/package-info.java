/** Plastic flow at many points at once, for the explicit elements. */
@NullMarked
package org.crumple.engine.explicit.metal;

import org.jspecify.annotations.NullMarked;
