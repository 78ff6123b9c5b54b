/** Turns a deck into a case file and its meshes. {@link org.crumple.cases.deck.lowering.Conversion} is the way in. */
@NullMarked
package org.crumple.cases.deck.lowering;

import org.jspecify.annotations.NullMarked;
