package org.crumple.core.units;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crumple.core.findings.InputException;

/** The units that have a name of their own. The inch, pound and standard gravity are exact by definition. */
final class NamedUnits {
    private static final double INCH = 0.0254;
    private static final double POUND = 0.45359237;
    private static final double GRAVITY = 9.80665;
    private static final double POUND_FORCE = POUND * GRAVITY;
    private static final double PSI = POUND_FORCE / (INCH * INCH);
    private static final Map<String, Double> PREFIXES = Map.of(
            "n", 1e-9, "u", 1e-6, "μ", 1e-6, "m", 1e-3, "c", 1e-2, "d", 1e-1, "k", 1e3, "M", 1e6, "G", 1e9, "T", 1e12);
    private static final Map<String, Unit> UNITS = new LinkedHashMap<>();

    static {
        Powers length = new Powers(1, 0, 0, 0);
        prefixed("m", 1, length, "nuμmcdk");
        named(1e-6, length, "micron");
        named(INCH, length, "in", "inch", "inches", "\"");
        named(INCH / 1000, length, "mil", "thou");
        named(12 * INCH, length, "ft", "'");
        named(36 * INCH, length, "yd");

        Powers mass = new Powers(0, 1, 0, 0);
        prefixed("g", 1e-3, mass, "uμmkM");
        named(1e3, mass, "t", "tonne");
        named(POUND, mass, "lb", "lbm", "lbs");
        named(POUND / 16, mass, "oz");
        named(POUND_FORCE / (12 * INCH), mass, "slug");

        Powers time = new Powers(0, 0, 1, 0);
        prefixed("s", 1, time, "nuμm");
        named(1, time, "sec");
        named(60, time, "min");
        named(3600, time, "h", "hr");

        Powers force = new Powers(1, 1, -2, 0);
        prefixed("N", 1, force, "nuμmkMG");
        named(POUND_FORCE, force, "lbf");
        named(1000 * POUND_FORCE, force, "kip");
        named(GRAVITY, force, "kgf");
        named(1000 * GRAVITY, force, "tf");

        Powers stress = new Powers(-1, 1, -2, 0);
        prefixed("Pa", 1, stress, "kMGT");
        named(1e-3, new Powers(-1, 1, -1, 0), "cP");
        prefixed("bar", 1e5, stress, "mk");
        named(101325, stress, "atm");
        named(PSI, stress, "psi");
        named(1e3 * PSI, stress, "ksi");
        named(1e6 * PSI, stress, "Msi");

        prefixed("J", 1, new Powers(2, 1, -2, 0), "nuμmkMG");
        named(1, new Powers(2, 1, -2, 0), "Nm");
        prefixed("L", 1e-3, new Powers(3, 0, 0, 0), "m");
        prefixed("l", 1e-3, new Powers(3, 0, 0, 0), "m");
        named(1e-6, new Powers(3, 0, 0, 0), "cc");
        named(63360 * INCH / 3600, new Powers(1, 0, -1, 0), "mph");
        prefixed("rad", 1, new Powers(0, 0, 0, 1), "m");
        named(Math.PI / 180, new Powers(0, 0, 0, 1), "deg", "degree", "degrees", "°");
        named(Math.TAU / 60, new Powers(0, 0, -1, 1), "rpm");

        Powers temperature = new Powers(0, 0, 0, 0, 1);
        named(1, temperature, "K");
        List.of("degC", "°C").forEach(name -> UNITS.put(name, new Unit(name, 1, temperature, 273.15)));
        List.of("degF", "°F").forEach(name -> UNITS.put(name, new Unit(name, 5.0 / 9, temperature, 459.67 * 5 / 9)));
        named(0.01, Powers.NONE, "%");
    }

    private NamedUnits() {}

    static Unit find(String name) {
        Unit unit = UNITS.get(name);
        if (unit != null) {
            return unit;
        }
        List<String> otherCase =
                UNITS.keySet().stream().filter(name::equalsIgnoreCase).toList();
        throw new InputException(
                "\"" + name + "\" is not a known unit.",
                otherCase.isEmpty()
                        ? "Use an SI unit with its prefix, or in, ft, lb, lbf, psi, ksi, bar, min or deg."
                        : "Capitals matter: did you mean " + String.join(" or ", otherCase) + "?");
    }

    private static void named(double factor, Powers powers, String... names) {
        for (String name : names) {
            UNITS.put(name, new Unit(name, factor, powers));
        }
    }

    private static void prefixed(String name, double factor, Powers powers, String prefixes) {
        named(factor, powers, name);
        for (int i = 0; i < prefixes.length(); i++) {
            String prefix = prefixes.substring(i, i + 1);
            named(factor * PREFIXES.getOrDefault(prefix, 1.0), powers, prefix + name);
        }
    }
}
