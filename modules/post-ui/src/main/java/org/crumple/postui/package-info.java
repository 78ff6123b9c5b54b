/** The plots and headline figures of the active run. */
@NullMarked
package org.crumple.postui;

import org.jspecify.annotations.NullMarked;
