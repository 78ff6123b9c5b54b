package org.crumple.meshing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a wall is moved along its normal, free of stress: the trigger and the imperfection. A perfect tube would pick
 * its buckling mode from round-off. The imperfection is a function of place alone, so every mesh samples the same one.
 *
 * @param amplitude of the imperfection, which never exceeds it
 * @param halfWave the axial half-wavelength of buckling
 */
record WallOffset(@Nullable Trigger trigger, double amplitude, double halfWave, double length, boolean symmetric) {
    private static final double WALLS_PER_AMPLITUDE = 500;

    /** The wavelengths differ a little, so that the waves drift apart and no height repeats another. */
    private static final List<Wave> WAVES = List.of(
            new Wave(0, 0.4, 0, 1.0),
            new Wave(2, 0.2, 0.7, 1.1),
            new Wave(3, 0.2, 2.3, 1.25),
            new Wave(4, 0.2, 4.1, 0.9));

    private record Wave(int lobes, double weight, double phase, double stretch) {}

    static WallOffset of(@Nullable Trigger trigger, double wall, double halfWave, double length, MeshOptions options) {
        Double given = options.imperfection();
        double amplitude = given == null ? wall / WALLS_PER_AMPLITUDE : given;
        return new WallOffset(trigger, amplitude, halfWave, length, options.symmetric());
    }

    /** The half-wavelength of a cylinder's axisymmetric buckle, pi sqrt(R t) / (12 (1 - nu^2))^(1/4), at nu = 0.3. */
    static double roundHalfWave(double radius, double wall) {
        return 1.73 * Math.sqrt(radius * wall);
    }

    /**
     * The offset, outwards.
     *
     * @param angle the share of the perimeter from the x axis, times 2 pi
     * @param triggerShare how much of the trigger acts there
     */
    double at(double angle, double z, double triggerShare) {
        double sum = 0;
        for (Wave wave : WAVES) {
            if (!symmetric || wave.lobes() % 2 == 0) {
                sum += wave.weight()
                        * StrictMath.cos(wave.lobes() * angle + (symmetric ? 0 : wave.phase()))
                        * StrictMath.sin(Math.PI * (length - z) / (wave.stretch() * halfWave));
            }
        }
        double strongerAtTop = 0.6 + 0.4 * z / length;
        return amplitude * strongerAtTop * sum + (trigger == null ? 0 : triggerShare * trigger.offsetAt(z));
    }
}
