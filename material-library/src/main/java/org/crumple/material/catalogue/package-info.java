/** Real materials to start from. */
@NullMarked
package org.crumple.material.catalogue;

import org.jspecify.annotations.NullMarked;
