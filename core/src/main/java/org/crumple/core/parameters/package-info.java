/** Parameters declared once. The reader, its checks, the editors and the reference pages all come from the declaration. */
@NullMarked
package org.crumple.core.parameters;

import org.jspecify.annotations.NullMarked;
