/** Fills closed surfaces with tetrahedra. */
@NullMarked
package org.crumple.meshing.tets;

import org.jspecify.annotations.NullMarked;
