/** Draws scenes with OpenGL 3.3, through JOGL. */
@NullMarked
package org.crumple.viewport.gl;

import org.jspecify.annotations.NullMarked;
