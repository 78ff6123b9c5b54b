/** A component that shows a scene and lets the user look round it. */
@NullMarked
package org.crumple.viewport.canvas;

import org.jspecify.annotations.NullMarked;
