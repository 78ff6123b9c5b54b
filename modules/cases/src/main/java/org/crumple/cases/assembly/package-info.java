/** Meshes a case, expands its test into the general model and checks what needs geometry. */
@NullMarked
package org.crumple.cases.assembly;

import org.jspecify.annotations.NullMarked;
