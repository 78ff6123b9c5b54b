/** Choosing a testing machine's files, and settling what their columns mean. */
@NullMarked
package org.crumple.materialsui.testdata;

import org.jspecify.annotations.NullMarked;
