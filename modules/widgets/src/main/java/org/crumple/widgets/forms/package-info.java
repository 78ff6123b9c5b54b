/** Small parts of panels and dialogs. */
@NullMarked
package org.crumple.widgets.forms;

import org.jspecify.annotations.NullMarked;
