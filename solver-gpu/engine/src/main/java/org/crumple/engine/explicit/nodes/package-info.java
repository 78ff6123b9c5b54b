/** What the parts of the explicit solver share: the nodes, the rigid things, and batches of elements. */
@NullMarked
package org.crumple.engine.explicit.nodes;

import org.jspecify.annotations.NullMarked;
