package org.crumple.branding;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.util.Arrays;
import java.util.prefs.Preferences;
import org.crumple.core.units.UnitSystem;
import org.crumple.workbench.Workbench;
import org.openide.util.NbPreferences;

/** Remembers the user's choices, and keeps the look in step with {@link Workbench#dark}. */
final class Settings {
    private static final String UNITS = "units";
    private static final String THREADS = "threads";

    /** The node and the key where the platform finds the look to start with. */
    private static final String LOOK = "laf";

    private Settings() {}

    /** Call it before any window is made, so that the look has changed by the time they hear of it. */
    static void install() {
        Workbench workbench = Workbench.get();
        String units = own().get(UNITS, "");
        Arrays.stream(UnitSystem.values())
                .filter(system -> system.name().equals(units))
                .forEach(workbench.units::set);
        workbench.units.watch(system -> own().put(UNITS, system.name()));
        LiveColours.guard();
        workbench.dark.set(storedDark());
        workbench.dark.watch(Settings::showTheme);
    }

    /** The solver's threads; 0 is one for each processor. */
    static int threads() {
        return Math.max(0, own().getInt(THREADS, 0));
    }

    static void setThreads(int threads) {
        own().putInt(THREADS, threads);
    }

    private static void showTheme(boolean dark) {
        if (dark != storedDark()) {
            FlatLaf look = dark ? new FlatDarkLaf() : new FlatLightLaf();
            NbPreferences.root().node(LOOK).put(LOOK, look.getClass().getName());
            FlatLaf.setup(look);
            FlatLaf.updateUI();
        }
    }

    private static boolean storedDark() {
        return NbPreferences.root().node(LOOK).get(LOOK, "").equals(FlatDarkLaf.class.getName());
    }

    private static Preferences own() {
        return NbPreferences.root().node("org/crumple");
    }
}
