package org.crumple.core.units;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A kind of physical quantity. */
public enum Dimension {
    NONE("", ""),
    LENGTH("m", "mm, m, in"),
    AREA("m^2", "mm^2, m^2, in^2"),
    VOLUME("m^3", "mm^3, cm^3, L"),
    MASS("kg", "kg, g, lb"),
    TIME("s", "s, ms, min"),
    ANGLE("rad", "deg, rad"),
    SPEED("m/s", "m/s, mm/min, mph"),
    ACCELERATION("m/s^2", "m/s^2, g"),
    DENSITY("kg/m^3", "kg/m^3, g/cm^3, lb/in^3"),
    FORCE("N", "kN, N, lbf"),
    STRESS("Pa", "MPa, GPa, ksi"),
    ENERGY("J", "J, kJ, ft lbf"),
    SPECIFIC_ENERGY("J/kg", "kJ/kg, J/g"),
    MOMENTUM("kg m/s", "kg m/s, N s"),
    ANGULAR_MOMENTUM("kg m^2/s", "kg m^2/s"),
    ANGULAR_SPEED("rad/s", "rad/s, deg/s, rpm"),
    MOMENT_OF_INERTIA("kg m^2", "kg m^2, kg mm^2, lb in^2"),
    RATE("1/s", "1/s, 1/ms, 1/min"),
    TEMPERATURE("K", "K, degC, degF"),
    SPECIFIC_HEAT("J/kg K", "J/kg K, kJ/kg K"),
    VISCOSITY("Pa s", "Pa s, mPa s, cP"),
    MOMENT("N m", "N m, N mm, lbf in");

    private final String siSymbol;
    private final String usual;

    Dimension(String siSymbol, String usual) {
        this.siSymbol = siSymbol;
        this.usual = usual;
    }

    /** The dimension whose SI unit is spelt this way, or that any other unit measures. */
    public static Optional<Dimension> of(Unit unit) {
        return Arrays.stream(values()).filter(unit::measures).findFirst();
    }

    /** The SI unit as run folders spell it. */
    public String siSymbol() {
        return siSymbol;
    }

    /** A few units to suggest, the commonest first. */
    public List<String> usualUnits() {
        return List.of(usual.split(", ", -1));
    }

    /** Its name in a sentence. */
    public String noun() {
        return this == NONE ? "number" : name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
