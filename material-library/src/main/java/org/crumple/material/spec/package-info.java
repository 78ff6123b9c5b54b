/** How materials are written in a case, and the laws that they build. */
@NullMarked
package org.crumple.material.spec;

import org.jspecify.annotations.NullMarked;
