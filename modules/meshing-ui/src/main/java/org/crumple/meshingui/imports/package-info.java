/** Bringing mesh files and decks into cases. */
@NullMarked
package org.crumple.meshingui.imports;

import org.jspecify.annotations.NullMarked;
