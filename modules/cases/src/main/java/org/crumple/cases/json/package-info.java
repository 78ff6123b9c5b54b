/** JSON with comments, edited in place so that a file keeps its comments, layout and units. */
@NullMarked
package org.crumple.cases.json;

import org.jspecify.annotations.NullMarked;
