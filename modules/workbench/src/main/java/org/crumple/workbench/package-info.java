/** What the desktop's modules share: the state of the workbench, and the services that they find through Lookup. */
@NullMarked
package org.crumple.workbench;

import org.jspecify.annotations.NullMarked;
