/** Gives the cards of an Abaqus or CalculiX deck their meaning, and grades each keyword and parameter. */
@NullMarked
package org.crumple.cases.deck.abaqus;

import org.jspecify.annotations.NullMarked;
