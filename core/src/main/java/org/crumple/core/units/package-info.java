/** Units at the edges: reading quantities as people write them, and showing them as engineers read them. */
@NullMarked
package org.crumple.core.units;

import org.jspecify.annotations.NullMarked;
