/** The ways to start: the welcome page with its samples, and the New Test wizard. */
@NullMarked
package org.crumple.casesui.start;

import org.jspecify.annotations.NullMarked;
