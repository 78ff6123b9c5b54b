/** Penalty contact for the explicit solver. docs/penalty-contact.md describes the method. */
@NullMarked
package org.crumple.engine.explicit.contact;

import org.jspecify.annotations.NullMarked;
