/** Scenes, cameras and a software renderer that needs no display. */
@NullMarked
package org.crumple.render;

import org.jspecify.annotations.NullMarked;
