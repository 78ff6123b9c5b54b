/** Turns shapes and mesh files into meshes that the solver can use. Lengths are in metres. */
@NullMarked
package org.crumple.meshing;

import org.jspecify.annotations.NullMarked;
