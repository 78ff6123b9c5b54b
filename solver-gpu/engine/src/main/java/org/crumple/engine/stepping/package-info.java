/** Implicit time stepping: Newton's method on the sum of the energy terms, step control and the energy ledger. */
@NullMarked
package org.crumple.engine.stepping;

import org.jspecify.annotations.NullMarked;
