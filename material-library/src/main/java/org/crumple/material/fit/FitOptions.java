package org.crumple.material.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;

/**
 * What the user chooses about a fit, in SI.
 *
 * @param foam make a crushable foam from a compression test
 * @param youngsModulus replaces the measured slope; the difference is taken from the strain as the machine's give
 * @param density assumed from the modulus if it is empty, as is Poisson's ratio
 * @param rates the strain rate of each test; empty to take them from the time columns
 * @param rateLaw empty for the best formula if it fits closely, and otherwise the curves
 */
public record FitOptions(
        Law law,
        boolean foam,
        OptionalDouble youngsModulus,
        OptionalDouble density,
        OptionalDouble poissonsRatio,
        List<Double> rates,
        Optional<RateLaw> rateLaw) {
    public static final FitOptions DEFAULT = new FitOptions(
            Law.TABLE,
            false,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            List.of(),
            Optional.empty());

    public FitOptions {
        rates = List.copyOf(rates);
        youngsModulus.ifPresent(value -> positive(value, "--youngs-modulus", "The modulus"));
        density.ifPresent(value -> positive(value, "--density", "The density"));
        rates.forEach(value -> positive(value, "--rates", "Each rate"));
        if (!(poissonsRatio.orElse(0) > -1 && poissonsRatio.orElse(0) < 0.5)) {
            throw new InputException(
                    Place.of("--poissons-ratio"),
                    "Poisson's ratio must lie between -1 and 0.5.",
                    "Metals have about 0.3.");
        }
    }

    public FitOptions withLaw(Law other) {
        return new FitOptions(other, foam, youngsModulus, density, poissonsRatio, rates, rateLaw);
    }

    public FitOptions withFoam(boolean other) {
        return new FitOptions(law, other, youngsModulus, density, poissonsRatio, rates, rateLaw);
    }

    public FitOptions withYoungsModulus(double pascals) {
        return new FitOptions(law, foam, OptionalDouble.of(pascals), density, poissonsRatio, rates, rateLaw);
    }

    public FitOptions withDensity(double other) {
        return new FitOptions(law, foam, youngsModulus, OptionalDouble.of(other), poissonsRatio, rates, rateLaw);
    }

    public FitOptions withRates(List<Double> others) {
        return new FitOptions(law, foam, youngsModulus, density, poissonsRatio, others, rateLaw);
    }

    public FitOptions withRateLaw(RateLaw other) {
        return new FitOptions(law, foam, youngsModulus, density, poissonsRatio, rates, Optional.of(other));
    }

    private static void positive(double value, String option, String subject) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException(Place.of(option), subject + " must be more than zero.", "");
        }
    }
}
