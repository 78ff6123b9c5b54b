/** The Viewport window, which shows the active case or run, and the previews of cases that are not open yet. */
@NullMarked
package org.crumple.viewport;

import org.jspecify.annotations.NullMarked;
