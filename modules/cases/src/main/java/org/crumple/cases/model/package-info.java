/** A case as its file describes it, in SI. Maps keep the order written. */
@NullMarked
package org.crumple.cases.model;

import org.jspecify.annotations.NullMarked;
