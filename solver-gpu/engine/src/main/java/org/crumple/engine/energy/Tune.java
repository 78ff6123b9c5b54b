package org.crumple.engine.energy;

public final class Tune {
    private Tune() {}

    public static double get(String name, double standard) {
        return Double.parseDouble(System.getProperty(name, "" + standard));
    }
}
