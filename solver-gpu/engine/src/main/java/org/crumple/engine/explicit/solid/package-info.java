/** The explicit solver's hexahedra, tetrahedra and solid-shells. */
@NullMarked
package org.crumple.engine.explicit.solid;

import org.jspecify.annotations.NullMarked;
