/** The desktop's chart, which follows the theme and the display units. */
@NullMarked
package org.crumple.widgets.chart;

import org.jspecify.annotations.NullMarked;
