/**
 * Shell elements for explicit steps. A quantity is a row, with one number for each element of a batch, and each stage
 * of the element is a short loop of vector operations over rows.
 *
 * <p>Those loops call nothing but the Vector API. The compiler always inlines that, but gives up on other methods early
 * in such code, and a vector that is passed to a method left out of line is allocated.
 */
@NullMarked
package org.crumple.engine.explicit.shell;

import org.jspecify.annotations.NullMarked;
