/** The window that strains one point of a material. */
@NullMarked
package org.crumple.materialsui.tester;

import org.jspecify.annotations.NullMarked;
