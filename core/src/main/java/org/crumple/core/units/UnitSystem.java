package org.crumple.core.units;

/** A set of display units: one for each dimension, whatever the size of the value. */
public enum UnitSystem {
    METRIC("Metric (mm, kN, MPa)"),
    SI("SI (m, N, Pa)"),
    US("US customary (in, lbf, ksi)");

    private final String label;

    UnitSystem(String label) {
        this.label = label;
    }

    /** Its name in a list of choices. */
    public String label() {
        return label;
    }

    /** Parses the unit's symbol, so take it once before a loop. */
    public Unit unitFor(Dimension dimension) {
        return Unit.parse(
                switch (this) {
                    case METRIC -> metricSymbol(dimension);
                    case SI -> dimension.siSymbol();
                    case US -> usSymbol(dimension);
                });
    }

    /** Four significant figures and the unit, such as {@code 38.49 kN}. */
    public String format(double si, Dimension dimension) {
        Unit unit = unitFor(dimension);
        return (Display.number(unit.fromSi(si)) + " " + unit.symbol()).strip();
    }

    private static String metricSymbol(Dimension dimension) {
        return switch (dimension) {
            case LENGTH -> "mm";
            case AREA -> "mm^2";
            case VOLUME -> "mm^3";
            case ANGLE -> "deg";
            case FORCE -> "kN";
            case STRESS -> "MPa";
            case SPECIFIC_ENERGY -> "kJ/kg";
            case NONE,
                    MASS,
                    TIME,
                    SPEED,
                    ACCELERATION,
                    DENSITY,
                    ENERGY,
                    MOMENTUM,
                    ANGULAR_MOMENTUM,
                    ANGULAR_SPEED,
                    MOMENT_OF_INERTIA,
                    RATE,
                    TEMPERATURE,
                    SPECIFIC_HEAT,
                    VISCOSITY,
                    MOMENT -> dimension.siSymbol();
        };
    }

    private static String usSymbol(Dimension dimension) {
        return switch (dimension) {
            case MOMENT_OF_INERTIA -> "lb in^2";
            case TEMPERATURE -> "degF";
            case MOMENT -> "lbf in";
            case NONE, TIME, ANGULAR_SPEED, RATE, SPECIFIC_HEAT, VISCOSITY -> dimension.siSymbol();
            case LENGTH -> "in";
            case AREA -> "in^2";
            case VOLUME -> "in^3";
            case MASS -> "lb";
            case ANGLE -> "deg";
            case SPEED -> "in/s";
            case ACCELERATION -> "in/s^2";
            case DENSITY -> "lb/in^3";
            case FORCE -> "lbf";
            case STRESS -> "ksi";
            case ENERGY -> "ft lbf";
            case SPECIFIC_ENERGY -> "ft lbf/lb";
            case MOMENTUM -> "lbf s";
            case ANGULAR_MOMENTUM -> "ft lbf s";
        };
    }
}
