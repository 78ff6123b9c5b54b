/** Constitutive laws as incremental potentials, in SI. */
@NullMarked
package org.crumple.material.law;

import org.jspecify.annotations.NullMarked;
