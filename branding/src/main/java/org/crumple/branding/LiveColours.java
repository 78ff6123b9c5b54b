package org.crumple.branding;

import com.formdev.flatlaf.FlatDefaultsAddon;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.LookAndFeel;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.plaf.ColorUIResource;
import org.openide.util.lookup.ServiceProvider;

/**
 * Lets the theme change without a restart. The platform's tabs and property sheets keep the colours that they first
 * read, so each key has one colour object for good, and its value changes with the theme.
 */
@ServiceProvider(service = FlatDefaultsAddon.class)
public final class LiveColours extends FlatDefaultsAddon {
    private static final Map<Object, Live> COLOURS = new ConcurrentHashMap<>();

    @Override
    public void afterDefaultsLoading(LookAndFeel look, UIDefaults defaults) {
        for (Map.Entry<Object, Object> entry : defaults.entrySet()) {
            // Subclasses are FlatLaf's colours that derive from a component's own.
            if (entry.getValue() instanceof ColorUIResource colour && colour.getClass() == ColorUIResource.class) {
                Live live = COLOURS.computeIfAbsent(entry.getKey(), _ -> new Live());
                live.argb = colour.getRGB();
                entry.setValue(live);
            }
        }
    }

    /** The platform replaces two colours with fixed copies whenever it installs a theme. This puts them back. */
    static void guard() {
        UIManager.getDefaults().addPropertyChangeListener(change -> {
            if ("UIDefaults".equals(change.getPropertyName())) {
                restore();
            }
        });
        restore();
    }

    private static void restore() {
        for (String key : List.of("PropSheet.setBackground", "PropSheet.selectedSetBackground")) {
            UIManager.put(key, COLOURS.get(key));
        }
    }

    private static final class Live extends ColorUIResource {
        private volatile int argb;

        Live() {
            super(Color.BLACK);
        }

        @Override
        public int getRGB() {
            return argb;
        }
    }
}
