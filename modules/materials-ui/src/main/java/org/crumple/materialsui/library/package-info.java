/** The catalogue and the user's own library. */
@NullMarked
package org.crumple.materialsui.library;

import org.jspecify.annotations.NullMarked;
