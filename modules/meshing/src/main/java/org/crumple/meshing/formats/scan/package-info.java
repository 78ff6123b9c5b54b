/** Fast reading and writing of the lines and numbers that mesh files are made of. */
@NullMarked
package org.crumple.meshing.formats.scan;

import org.jspecify.annotations.NullMarked;
