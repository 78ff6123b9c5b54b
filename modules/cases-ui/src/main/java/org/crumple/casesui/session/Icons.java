package org.crumple.casesui.session;

import java.util.Locale;
import javax.swing.Icon;
import org.crumple.core.findings.Severity;
import org.openide.util.ImageUtilities;

/** This module's icons, by name. */
public final class Icons {
    private Icons() {}

    public static String path(String name) {
        return "org/crumple/casesui/icons/" + name + ".svg";
    }

    public static Icon icon(String name) {
        return ImageUtilities.loadIcon(path(name));
    }

    public static Icon of(Severity severity) {
        return icon(severity.name().toLowerCase(Locale.ROOT));
    }
}
