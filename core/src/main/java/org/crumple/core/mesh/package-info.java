/** Meshes of solid elements, and their boundaries. */
@NullMarked
package org.crumple.core.mesh;

import org.jspecify.annotations.NullMarked;
