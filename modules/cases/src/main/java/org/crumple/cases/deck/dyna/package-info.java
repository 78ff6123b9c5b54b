/** Reads an LS-DYNA deck, and grades each keyword and each field that bears on the physics. */
@NullMarked
package org.crumple.cases.deck.dyna;

import org.jspecify.annotations.NullMarked;
