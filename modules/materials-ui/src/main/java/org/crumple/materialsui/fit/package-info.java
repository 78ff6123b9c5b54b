/** The wizard that makes a material from test data. */
@NullMarked
package org.crumple.materialsui.fit;

import org.jspecify.annotations.NullMarked;
