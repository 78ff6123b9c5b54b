/** Materials on the desktop: their curves, and the catalogue. */
@NullMarked
package org.crumple.materialsui;

import org.jspecify.annotations.NullMarked;
