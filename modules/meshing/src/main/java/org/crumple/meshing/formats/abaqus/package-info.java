/** The input files of Abaqus and CalculiX: their cards, and the mesh that these describe. */
@NullMarked
package org.crumple.meshing.formats.abaqus;

import org.jspecify.annotations.NullMarked;
