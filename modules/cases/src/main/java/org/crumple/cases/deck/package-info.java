/** What a solver's input deck says, in its own units and in no solver's words, with the report on reading it. */
@NullMarked
package org.crumple.cases.deck;

import org.jspecify.annotations.NullMarked;
