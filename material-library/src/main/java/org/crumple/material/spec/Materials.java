package org.crumple.material.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.plugins.OutsideModel;
import org.crumple.material.plugins.PlugIn;
import org.crumple.material.plugins.PlugIns;

/** Declares a material: one of the installed models, with the keys that all share. */
public final class Materials {
    static final Parameter<Double> DENSITY =
            Parameter.of("density", Numeric.positive(Dimension.DENSITY), "Mass per volume.");
    private static final Parameter<String> SOURCE = Parameter.of(
                    "source", new Literal.Text(), "Where the constants come from.")
            .optional("none");
    private static final Parameter<Boolean> VERIFIED = Parameter.of(
                    "verified", new Literal.Flag(), "Whether the constants have been checked against their source.")
            .byDefault(false);

    // The lightest foams, and a little over osmium, in kg/m³.
    private static final double LEAST_DENSITY = 10;
    private static final double MOST_DENSITY = 25_000;

    /** Sound in diamond, in m/s. */
    private static final double FASTEST_SOUND = 19_000;

    // Every solid denser than this, in kg/m³, is a metal or a ceramic, and carries sound faster than that, in m/s.
    private static final double METAL_DENSITY = 2500;
    private static final double SLOWEST_METAL_SOUND = 500;

    private static final List<MaterialModel> BUILT_IN = Stream.of(
                    ElasticModels.ALL,
                    List.of(
                            new VonMisesModel(),
                            new JohnsonCookModel(),
                            VonMisesModel.OVER_NEO_HOOKEAN,
                            new FoamModel()),
                    GranularModels.ALL,
                    FluidModels.ALL)
            .flatMap(List::stream)
            .toList();

    private Materials() {}

    /** The built-in models, and those of the installed plug-ins. */
    public static Variants<Material> declaration() {
        return declaration(plugIns());
    }

    public static Variants<Material> declaration(PlugIns plugIns) {
        return new Variants<>(
                "Material",
                "model",
                Stream.<Schema<? extends Material>>concat(
                                BUILT_IN.stream().map(model -> schema(model, Optional.empty())),
                                plugIns.models().stream()
                                        .map(model -> schema(declared(model), Optional.of(model.plugIn()))))
                        .toList(),
                "If it comes from a plug-in, put the jar in "
                        + PlugIns.searchPath().getFirst() + " or on " + PlugIns.VARIABLE + ".");
    }

    /** Those of the user. They are loaded once, when they are first needed. */
    public static PlugIns plugIns() {
        return Installed.PLUG_INS;
    }

    private static final class Installed {
        static final PlugIns PLUG_INS = PlugIns.load(
                PlugIns.searchPath(), BUILT_IN.stream().map(MaterialModel::name).toList());
    }

    private static MaterialModel declared(OutsideModel model) {
        return new Declaration(model.plugIn().model(), model.help(), List.copyOf(model.constants()), values -> {
            Map<String, Double> given = new HashMap<>(Map.of(DENSITY.key(), values.get(DENSITY)));
            model.constants().forEach(constant -> given.put(constant.key(), values.get(constant)));
            try {
                return model.law(given);
            } catch (InputException refusal) {
                throw refusal.at(values.place());
            }
        });
    }

    private static Schema<Material> schema(MaterialModel model, Optional<PlugIn> plugIn) {
        List<Parameter<?>> parameters = new ArrayList<>(List.of(DENSITY));
        parameters.addAll(model.parameters());
        parameters.addAll(List.of(SOURCE, VERIFIED));
        return new Schema<>(model.name(), model.help(), List.copyOf(parameters), values -> {
            MaterialLaw law = model.law(values);
            warnIfImplausible(law, values);
            return new Material(
                    law,
                    values.get(DENSITY),
                    model.strainLimit(values),
                    values.find(SOURCE).orElse(""),
                    values.get(VERIFIED),
                    plugIn);
        });
    }

    private static void warnIfImplausible(MaterialLaw law, Values values) {
        double density = values.get(DENSITY);
        double sound = Math.sqrt(law.youngsModulus() / density);
        String shown = Display.format(density, Dimension.DENSITY);
        if (density < LEAST_DENSITY || density > MOST_DENSITY) {
            values.warn(
                    DENSITY,
                    "Few solids have a density of " + shown + ".",
                    "Check the unit: steel is 7850 kg/m^3, or 7.85 g/cm^3.");
        } else if (sound > FASTEST_SOUND || (density > METAL_DENSITY && sound < SLOWEST_METAL_SOUND)) {
            values.warn(
                    HenckyModel.YOUNGS_MODULUS,
                    "A modulus of " + Display.format(law.youngsModulus(), Dimension.STRESS)
                            + " is unlikely for a solid of " + shown + ".",
                    "Check the unit: steel is 200 GPa, or 200000 MPa.");
        }
    }
}
