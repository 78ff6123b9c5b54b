/** What a tension or compression test measured, in SI, from the table that its machine saved. */
@NullMarked
package org.crumple.material.measured;

import org.jspecify.annotations.NullMarked;
