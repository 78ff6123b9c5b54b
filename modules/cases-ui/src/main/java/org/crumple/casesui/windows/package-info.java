/** The case tree, the property sheet and the findings. */
@NullMarked
package org.crumple.casesui.windows;

import org.jspecify.annotations.NullMarked;
