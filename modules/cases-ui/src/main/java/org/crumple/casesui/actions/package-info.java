/** The commands of the File and Edit menus. */
@NullMarked
package org.crumple.casesui.actions;

import org.jspecify.annotations.NullMarked;
