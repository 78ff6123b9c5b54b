/** Starting, following and cancelling runs, and the past runs of a case. */
@NullMarked
package org.crumple.runsui;

import org.jspecify.annotations.NullMarked;
