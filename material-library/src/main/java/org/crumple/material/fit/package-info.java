/** From the record of a tensile or compression test to a material that reproduces it. Start at {@link MaterialFit}. */
@NullMarked
package org.crumple.material.fit;

import org.jspecify.annotations.NullMarked;
