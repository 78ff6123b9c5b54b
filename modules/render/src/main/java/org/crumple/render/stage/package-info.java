/** Turns a case's set-up and a run's frames into scenes for someone who is looking round them. */
@NullMarked
package org.crumple.render.stage;

import org.jspecify.annotations.NullMarked;
