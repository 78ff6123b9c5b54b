/** LS-DYNA keyword files: their cards, includes and parameters, and the mesh that they hold. */
@NullMarked
package org.crumple.meshing.formats.dyna;

import org.jspecify.annotations.NullMarked;
