/**
 * The geometry of contact: distances, times of impact, the search for nearby pairs and the gaps at the start. Positions
 * are one flat array over the nodes that {@link org.crumple.engine.collision.Surface} numbers.
 */
@NullMarked
package org.crumple.engine.collision;

import org.jspecify.annotations.NullMarked;
