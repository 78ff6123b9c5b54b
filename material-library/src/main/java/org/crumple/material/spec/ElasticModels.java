package org.crumple.material.spec;

import java.util.List;
import java.util.function.DoubleFunction;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;
import org.crumple.material.law.FixedCorotated;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.Isotropic;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.Maxwell;
import org.crumple.material.law.MooneyRivlin;
import org.crumple.material.law.NeoHookean;
import org.crumple.material.law.SideBySide;

/** Declares the elastic and viscoelastic laws. */
final class ElasticModels {
    /** A branch with more than this would lock, as its volume term is not averaged. */
    private static final double LARGEST_BRANCH_RATIO = 0.45;

    private static final Parameter<Double> C10 =
            Parameter.of("c10", Numeric.positive(Dimension.STRESS), "The factor of I1 - 3.");
    private static final Parameter<Double> C01 = Parameter.of(
                    "c01",
                    Numeric.notNegative(Dimension.STRESS),
                    "The factor of I2 - 3. The shear modulus is 2 (c10 + c01).")
            .byDefault("0 MPa");
    static final Parameter<Double> BULK_MODULUS = Parameter.of(
            "bulkModulus", Numeric.positive(Dimension.STRESS), "The stiffness against a change of volume.");

    private static final Parameter<Double> BRANCH_MODULUS = Parameter.of(
            "youngsModulus",
            Numeric.positive(Dimension.STRESS),
            "The stiffness that the branch adds in a sudden strain.");
    static final Parameter<Double> RELAXATION_TIME = Parameter.of(
            "relaxationTime",
            Numeric.positive(Dimension.TIME),
            "The time in which shear stress falls to 1/e at a held strain.");
    private static final Parameter<Double> VOLUME_TIME = Parameter.of(
                    "volumeRelaxationTime", Numeric.positive(Dimension.TIME), "That of pressure.")
            .optional("the same");
    private static final Parameter<Double> BRANCH_RATIO =
            HenckyModel.POISSONS_RATIO.optional("the material's, up to 0.45");

    /** Each makes its branch from the Poisson's ratio of the material. */
    static final Parameter<List<DoubleFunction<Maxwell>>> RELAXATION = Parameter.of(
            "relaxation",
            new ListOf<>(new Schema<>(
                    "Viscous branch",
                    "A spring and a dashpot in series, beside the material's lasting stiffness.",
                    List.of(BRANCH_MODULUS, RELAXATION_TIME, BRANCH_RATIO, VOLUME_TIME),
                    ElasticModels::branch)),
            "Branches whose stress dies away, as in a Prony series. What they lose counts as plastic work.");

    static final List<MaterialModel> ALL = List.of(
            new HenckyModel(),
            Declaration.solid(
                    "neo-hookean",
                    "Elastic, for rubber up to about twice its length.",
                    List.of(),
                    (moduli, _) -> new Isotropic(new NeoHookean(moduli.bulkModulus(), moduli.shearModulus()))),
            Declaration.solid(
                    "fixed-corotated",
                    "Elastic, with stress linear in stretch.",
                    List.of(),
                    (moduli, _) -> new Isotropic(new FixedCorotated(moduli.bulkModulus(), moduli.shearModulus()))),
            new Declaration(
                    "mooney-rivlin",
                    "Elastic, for rubber in both tension and compression.",
                    List.of(C10, C01, BULK_MODULUS),
                    values -> new Isotropic(
                            new MooneyRivlin(values.get(C10), values.get(C01), values.get(BULK_MODULUS)))),
            Declaration.solid(
                    "viscoelastic",
                    "Hencky's elasticity, which is what lasts, with viscous branches beside it: polymers and memory foam.",
                    List.of(RELAXATION),
                    (moduli, values) -> withBranches(moduli, values.get(RELAXATION), values)));

    private ElasticModels() {}

    static MaterialLaw withBranches(MaterialLaw main, List<DoubleFunction<Maxwell>> branches, Values values) {
        double ratio = Math.min(values.get(HenckyModel.POISSONS_RATIO), LARGEST_BRANCH_RATIO);
        return branches.isEmpty()
                ? main
                : new SideBySide(
                        main,
                        branches.stream()
                                .map(branch -> new Isotropic(branch.apply(ratio)))
                                .toList());
    }

    private static DoubleFunction<Maxwell> branch(Values values) {
        double time = values.get(RELAXATION_TIME);
        return ratio -> {
            Hencky spring = Hencky.of(
                    values.get(BRANCH_MODULUS), values.find(BRANCH_RATIO).orElse(ratio));
            return new Maxwell(
                    spring.bulkModulus(),
                    spring.shearModulus(),
                    time,
                    values.find(VOLUME_TIME).orElse(time));
        };
    }
}
