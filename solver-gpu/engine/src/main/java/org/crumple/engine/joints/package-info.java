/** Ties and spot welds, for the implicit solver and the explicit one. */
@NullMarked
package org.crumple.engine.joints;

import org.jspecify.annotations.NullMarked;
