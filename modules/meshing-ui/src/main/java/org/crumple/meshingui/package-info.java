/** Meshes on the desktop: how fine they are, and reading them from files. */
@NullMarked
package org.crumple.meshingui;

import org.jspecify.annotations.NullMarked;
