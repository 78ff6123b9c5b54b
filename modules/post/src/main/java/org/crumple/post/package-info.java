/** Figures, charts and pictures of a run's results. */
@NullMarked
package org.crumple.post;

import org.jspecify.annotations.NullMarked;
