/** Editors generated from the declared parameters. */
@NullMarked
package org.crumple.widgets.parameters;

import org.jspecify.annotations.NullMarked;
