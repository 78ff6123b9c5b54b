package org.crumple.core.units;

/** The exponents of the base units. */
public record Powers(int length, int mass, int time, int angle, int temperature) {
    static final Powers NONE = new Powers(0, 0, 0, 0);

    Powers(int length, int mass, int time, int angle) {
        this(length, mass, time, angle, 0);
    }

    /** The exponents after multiplying by another unit raised to a power. */
    Powers times(Powers other, int power) {
        return new Powers(
                length + power * other.length,
                mass + power * other.mass,
                time + power * other.time,
                angle + power * other.angle,
                temperature + power * other.temperature);
    }
}
