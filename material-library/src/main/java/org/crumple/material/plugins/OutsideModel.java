package org.crumple.material.plugins;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Range;
import org.crumple.core.units.Dimension;
import org.crumple.material.law.Isotropic;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.spi.Constant;
import org.crumple.material.spi.LawProvider;

/** A provider's declaration, checked and put in Crumple's own terms. */
public record OutsideModel(PlugIn plugIn, String help, List<Parameter<Double>> constants, LawProvider provider) {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]{0,39}");
    private static final Pattern KEY = Pattern.compile("[A-Za-z][A-Za-z0-9]{0,39}");
    private static final Set<String> SHARED_KEYS = Set.of("model", "density", "source", "verified");

    /** Throws an {@link IllegalArgumentException} that says what is wrong with the declaration. */
    static OutsideModel of(LawProvider provider, Path jar, String sha256) {
        String name = provider.name();
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" cannot name a law, which takes up to 40 small letters, digits and hyphens");
        }
        List<Constant> constants = List.copyOf(provider.constants());
        Set<String> keys = new HashSet<>(SHARED_KEYS);
        for (Constant constant : constants) {
            if (!KEY.matcher(constant.key()).matches() || !keys.add(constant.key())) {
                throw new IllegalArgumentException(
                        "the key \"" + constant.key() + "\" is taken, or is not made of letters and digits");
            }
        }
        return new OutsideModel(
                new PlugIn(name, jar, sha256),
                Objects.requireNonNull(provider.help(), "help"),
                constants.stream().map(OutsideModel::parameter).toList(),
                provider);
    }

    /** Makes the law from values in SI, or throws an {@link InputException} that has no place. */
    public MaterialLaw law(Map<String, Double> values) {
        try {
            return new Isotropic(GuardedLaw.of(plugIn, provider.create(Map.copyOf(values))));
        } catch (IllegalArgumentException refusal) {
            throw new InputException(
                    "The law \"" + plugIn.model() + "\" of the plug-in " + plugIn.jarName()
                            + " cannot take these constants: " + PlugIns.reason(refusal) + ".",
                    "Check them and their units.");
        } catch (Exception | LinkageError | AssertionError | StackOverflowError fault) {
            throw new InputException(String.valueOf(new PlugInFault(plugIn, fault).getMessage()), "");
        }
    }

    private static Parameter<Double> parameter(Constant constant) {
        Dimension dimension = dimensionOf(constant);
        Range range = new Range(constant.least(), !constant.leastAllowed(), constant.most(), false);
        Parameter<Double> parameter = Parameter.of(
                constant.key(),
                new Numeric.Quantity(dimension, range),
                Objects.requireNonNull(constant.help(), "help"));
        if (constant.defaultValue().isEmpty()) {
            return parameter;
        }
        double value = constant.defaultValue().getAsDouble();
        if (!range.contains(value) || !Double.isFinite(value)) {
            throw new IllegalArgumentException("the default of \"" + constant.key() + "\" is out of its range");
        }
        return dimension == Dimension.NONE
                ? parameter.byDefault(value)
                : parameter.byDefault(value + " " + dimension.siSymbol());
    }

    private static Dimension dimensionOf(Constant constant) {
        List<Dimension> all = List.of(Dimension.values());
        return all.stream()
                .filter(dimension -> dimension.siSymbol().equals(constant.unit()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the unit of \"" + constant.key() + "\" is \""
                        + constant.unit() + "\", and must be empty or one of "
                        + String.join(
                                ", ",
                                all.stream().skip(1).map(Dimension::siSymbol).toList())));
    }
}
