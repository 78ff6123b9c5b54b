/** The report on a run folder, as one HTML page. */
@NullMarked
package org.crumple.runs.report;

import org.jspecify.annotations.NullMarked;
