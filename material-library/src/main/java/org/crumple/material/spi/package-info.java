/** What a plug-in implements to add a material law. This package is stable, and needs nothing else of Crumple's. */
@NullMarked
package org.crumple.material.spi;

import org.jspecify.annotations.NullMarked;
