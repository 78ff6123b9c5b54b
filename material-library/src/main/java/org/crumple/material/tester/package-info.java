/** Tries one point of a material alone, as a testing machine would try a specimen that strains evenly. */
@NullMarked
package org.crumple.material.tester;

import org.jspecify.annotations.NullMarked;
