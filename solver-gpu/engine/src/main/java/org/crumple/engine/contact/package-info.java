/** Barrier contact and friction, as energy terms. */
@NullMarked
package org.crumple.engine.contact;

import org.jspecify.annotations.NullMarked;
