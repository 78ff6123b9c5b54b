package org.crumple.material.spec;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.crumple.core.math.Curve;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Range;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.law.CrushableFoam;
import org.crumple.material.law.Failure;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Heating;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.RateEffect;
import org.crumple.material.law.Strength;

/** Declares {@link CrushableFoam}, by the curve of a compression test. */
final class FoamModel implements MaterialModel {
    /** The curve is straight in nominal terms, so each piece is cut into chords this long in true strain. */
    private static final double CHORD = 0.02;

    /** Past its data the foam hardens by at least this share of its modulus, so that it cannot be crushed to nothing. */
    private static final double LOCKING = 0.2;

    private static final Parameter<double[]> STRAINS = Parameter.of(
            "strain",
            new Numeric.Series(new Numeric.Quantity(Dimension.NONE, new Range(0, false, 1, true))),
            "Shortening over first height in a compression test, rising. The elastic part may be left out.");
    private static final Parameter<double[]> STRESSES = Parameter.of(
            "stress",
            new Numeric.Series(Numeric.notNegative(Dimension.STRESS)),
            "Force over first area at each strain. Past the last point the foam locks up.");
    private static final Parameter<Double> PLASTIC_RATIO = Declaration.number(
                    "plasticPoissonsRatio",
                    Range.closed(0, 0.49),
                    "How much it spreads as it is crushed: 0 for most foams.")
            .byDefault(0);

    @Override
    public String name() {
        return "crushable-foam";
    }

    @Override
    public String help() {
        return "A rigid foam that is crushed for good, after Deshpande and Fleck. It is as strong in tension as in compression.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                HenckyModel.YOUNGS_MODULUS,
                HenckyModel.POISSONS_RATIO,
                STRAINS,
                STRESSES,
                PLASTIC_RATIO,
                StrengthKeys.RATE_FACTOR);
    }

    @Override
    public MaterialLaw law(Values values) {
        HardeningLaws.checkTable(
                values,
                STRAINS,
                STRESSES,
                "Smooth out the drop after first collapse: a curve that falls makes the result depend on the mesh.");
        Strength strength = new Strength(
                hardening(values),
                values.find(StrengthKeys.RATE_FACTOR).orElse(RateEffect.NONE),
                Heating.NONE,
                Failure.NEVER);
        return new CrushableFoam(new HenckyModel().law(values), strength, values.get(PLASTIC_RATIO));
    }

    /** At a true strain ε the Kirchhoff stress is τ = P exp(−ε) for a nominal stress P, and the plastic strain is ε − τ/E. */
    private static Hardening hardening(Values values) {
        double modulus = values.get(HenckyModel.YOUNGS_MODULUS);
        double[] nominal = values.get(STRAINS);
        Curve curve = new Curve(nominal, values.get(STRESSES));
        TreeMap<Double, Double> points = new TreeMap<>();
        for (double strain : samples(nominal)) {
            double stress = curve.at(-Math.expm1(-strain)) * Math.exp(-strain);
            double plastic = strain - stress / modulus;
            if (stress > 0 && (plastic <= 0 || points.isEmpty())) {
                points.clear();
                points.put(0.0, stress);
            }
            if (stress > 0 && plastic > points.lastKey() + 1e-9) {
                points.put(plastic, stress);
            } else if (stress > 0 && plastic < points.lastKey() - CHORD / 10 && plastic > 0) {
                throw values.refuse(
                        HenckyModel.YOUNGS_MODULUS,
                        "At a strain of " + Display.number(-Math.expm1(-strain))
                                + " the curve is steeper than the foam's elasticity.",
                        "Raise the modulus, or end the curve sooner.");
            }
        }
        if (points.size() < 2) {
            throw values.refuse(
                    STRESSES,
                    "With this modulus the whole curve is elastic.",
                    "Check the units of the modulus and the stresses.");
        }
        Map.Entry<Double, Double> last = points.lastEntry();
        Map.Entry<Double, Double> before = points.lowerEntry(last.getKey());
        return Hardening.table(
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                points.values().stream().mapToDouble(Double::doubleValue).toArray(),
                Math.max(LOCKING * modulus, (last.getValue() - before.getValue()) / (last.getKey() - before.getKey())));
    }

    /** True strains at and between the points; none before the first point that has a stress. */
    private static double[] samples(double[] nominal) {
        DoubleStream.Builder strains = DoubleStream.builder();
        for (int k = 0; k < nominal.length; k++) {
            double to = -Math.log1p(-nominal[k]);
            double from = k > 0 && nominal[k - 1] > 0 ? -Math.log1p(-nominal[k - 1]) : k > 0 && to > 5 * CHORD ? 0 : to;
            int pieces = Math.max(1, (int) Math.ceil((to - from) / CHORD));
            for (int piece = 1; piece <= pieces; piece++) {
                strains.add(from + (to - from) * piece / pieces);
            }
        }
        return strains.build().toArray();
    }

    @Override
    public double strainLimit(Values values) {
        double[] nominal = values.get(STRAINS);
        return -Math.log1p(-nominal[nominal.length - 1]);
    }
}
