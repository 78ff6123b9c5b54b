/** Meshes STEP and IGES files through the Gmsh program. */
@NullMarked
package org.crumple.meshing.cad;

import org.jspecify.annotations.NullMarked;
