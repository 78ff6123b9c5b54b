/** Starts the desktop. */
@NullMarked
package org.crumple.application;

import org.jspecify.annotations.NullMarked;
