/** Speed measurements, each started by a script in the benchmarks folder. */
@NullMarked
package org.crumple.benchmarks;

import org.jspecify.annotations.NullMarked;
