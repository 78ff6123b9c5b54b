package org.crumple.branding;

import java.util.List;
import java.util.function.Function;
import javax.swing.JMenu;
import javax.swing.JRadioButtonMenuItem;
import org.crumple.core.units.UnitSystem;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle.Messages;

/** A setting with a few values, which both the View menu and the options offer. */
@Messages({"light=Light", "dark=Dark"})
record Choice<T>(String title, Watched<T> setting, List<T> values, Function<T, String> label) {
    static Choice<Boolean> theme() {
        return new Choice<>(
                Bundle.theme(),
                Workbench.get().dark,
                List.of(false, true),
                dark -> dark ? Bundle.dark() : Bundle.light());
    }

    static Choice<UnitSystem> units() {
        return new Choice<>(Bundle.units(), Workbench.get().units, List.of(UnitSystem.values()), UnitSystem::label);
    }

    JMenu menu() {
        JMenu menu = new JMenu();
        Mnemonics.setLocalizedText(menu, title);
        for (T value : values) {
            JRadioButtonMenuItem item = new JRadioButtonMenuItem(label.apply(value));
            item.addActionListener(_ -> {
                item.setSelected(true);
                setting.set(value);
            });
            setting.watch(now -> item.setSelected(now.equals(value)));
            menu.add(item);
        }
        return menu;
    }
}
