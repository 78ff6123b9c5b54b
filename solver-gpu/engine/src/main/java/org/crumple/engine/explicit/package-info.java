/** The explicit solver: central differences over batches of elements, with penalty contact. */
@NullMarked
package org.crumple.engine.explicit;

import org.jspecify.annotations.NullMarked;
