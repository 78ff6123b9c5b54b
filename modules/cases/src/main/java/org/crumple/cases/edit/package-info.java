/** Changes to a case as an editor makes them: by the declarations, and leaving the rest of the text alone. */
@NullMarked
package org.crumple.cases.edit;

import org.jspecify.annotations.NullMarked;
