/** The run folder: writing it as a run goes, and reading it at any moment. Values are in SI. */
@NullMarked
package org.crumple.results;

import org.jspecify.annotations.NullMarked;
