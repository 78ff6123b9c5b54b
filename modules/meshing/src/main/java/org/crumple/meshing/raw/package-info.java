/** Meshes as files hold them: any kind of cell, in the file's own unit, and unchecked. */
@NullMarked
package org.crumple.meshing.raw;

import org.jspecify.annotations.NullMarked;
