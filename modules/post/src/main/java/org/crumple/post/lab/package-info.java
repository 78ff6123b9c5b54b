/** A run beside a laboratory's curve. */
@NullMarked
package org.crumple.post.lab;

import org.jspecify.annotations.NullMarked;
