/** Measures the elements of a mesh, finds its faults and mends those that can be mended. */
@NullMarked
package org.crumple.meshing.quality;

import org.jspecify.annotations.NullMarked;
