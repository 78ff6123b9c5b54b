/** Users' own materials, one to a file. */
@NullMarked
package org.crumple.cases.library;

import org.jspecify.annotations.NullMarked;
