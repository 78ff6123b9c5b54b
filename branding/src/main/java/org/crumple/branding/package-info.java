/** The desktop's name, look, layout, options and start. */
@NullMarked
@Messages({"runMenu=&Run", "mainToolbar=Toolbar", "toolbarLayout=Standard"})
package org.crumple.branding;

import org.jspecify.annotations.NullMarked;
import org.openide.util.NbBundle.Messages;
