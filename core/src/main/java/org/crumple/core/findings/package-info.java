/** What is wrong or doubtful in an input, where it is, and what to do about it. */
@NullMarked
package org.crumple.core.findings;

import org.jspecify.annotations.NullMarked;
