/** Meshes on the desktop: their size, quality, place and sets. */
@NullMarked
package org.crumple.meshingui;

import org.jspecify.annotations.NullMarked;
