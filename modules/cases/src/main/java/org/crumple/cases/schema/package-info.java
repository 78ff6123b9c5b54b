/** The declarations of every key in a case file. */
@NullMarked
package org.crumple.cases.schema;

import org.jspecify.annotations.NullMarked;
