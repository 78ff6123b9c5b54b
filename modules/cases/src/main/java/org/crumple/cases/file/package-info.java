/** Case files: reading, changing by dotted path, and starting from a template. */
@NullMarked
package org.crumple.cases.file;

import org.jspecify.annotations.NullMarked;
