/** Reading, filtering and measuring signals in time. */
@NullMarked
package org.crumple.post.signal;

import org.jspecify.annotations.NullMarked;
