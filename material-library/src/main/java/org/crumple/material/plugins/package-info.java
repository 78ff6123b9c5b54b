/** Finds the laws in outside jars, and keeps their faults apart from Crumple's own. */
@NullMarked
package org.crumple.material.plugins;

import org.jspecify.annotations.NullMarked;
