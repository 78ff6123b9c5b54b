/** Reading text as people save it, and writing files whole or not at all. */
@NullMarked
package org.crumple.core.io;

import org.jspecify.annotations.NullMarked;
