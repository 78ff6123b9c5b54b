/** The open cases: their text, undo, checks, files and recovery. */
@NullMarked
package org.crumple.casesui.session;

import org.jspecify.annotations.NullMarked;
