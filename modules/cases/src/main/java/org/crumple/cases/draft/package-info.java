/** Writes new cases, and the ready-made pieces that are added to existing ones. */
@NullMarked
package org.crumple.cases.draft;

import org.jspecify.annotations.NullMarked;
