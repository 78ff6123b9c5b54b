/** Reads and writes the mesh files of other programs. */
@NullMarked
package org.crumple.meshing.formats;

import org.jspecify.annotations.NullMarked;
