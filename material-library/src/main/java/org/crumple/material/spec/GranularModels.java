package org.crumple.material.spec;

import java.util.List;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Range;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.law.CamClay;
import org.crumple.material.law.DruckerPrager;
import org.crumple.material.law.FixedCorotated;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.Isotropic;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.Snow;

/** Declares sand, clay and snow. */
final class GranularModels {
    private static final Parameter<Double> FRICTION_ANGLE = Parameter.of(
            "frictionAngle",
            new Numeric.Quantity(Dimension.ANGLE, Range.open(0, Math.toRadians(70))),
            "From a triaxial compression test: 30 to 40 deg for dry sand.");
    private static final Parameter<Double> COHESION = Parameter.of(
                    "cohesion", Numeric.notNegative(Dimension.STRESS), "The shear strength under no normal stress.")
            .byDefault("0 kPa");
    private static final Parameter<Double> CONSOLIDATION = Parameter.of(
            "consolidationPressure",
            Numeric.positive(Dimension.STRESS),
            "The hydrostatic pressure at which it starts to compact.");
    private static final Parameter<Double> TENSILE_SHARE = Declaration.number(
                    "tensileShare",
                    Range.closed(0, 10),
                    "The strength in hydrostatic tension, over the consolidation pressure.")
            .byDefault(0);
    private static final Parameter<Double> CLAY_HARDENING = Declaration.number(
                    "hardeningFactor",
                    Range.closed(0, 100),
                    "The consolidation pressure grows by about this times the bulk modulus times the compaction.")
            .byDefault(1);
    private static final Parameter<Double> COMPRESSION = Declaration.number(
                    "criticalCompression", Range.open(0, 1), "The elastic shortening at which it compacts.")
            .byDefault(0.025);
    private static final Parameter<Double> STRETCH = Declaration.number(
                    "criticalStretch", Range.open(0, 1), "The elastic lengthening at which it tears.")
            .byDefault(0.0075);
    private static final Parameter<Double> SNOW_HARDENING = Declaration.number(
                    "hardeningFactor",
                    Range.closed(0, 100),
                    "The moduli grow by e to the power of this times the share of volume lost.")
            .byDefault(10);

    static final List<MaterialModel> ALL = List.of(
            Declaration.solid(
                    "drucker-prager",
                    "Sand and soil, whose shear strength grows with pressure. Flow keeps the volume.",
                    List.of(FRICTION_ANGLE, COHESION),
                    (moduli, values) ->
                            new Isotropic(DruckerPrager.of(moduli, values.get(FRICTION_ANGLE), values.get(COHESION)))),
            Declaration.solid(
                    "cam-clay",
                    "Clay and powder, which compact under pressure and harden: non-associated Cam-Clay. It needs the explicit scheme.",
                    List.of(FRICTION_ANGLE, CONSOLIDATION, TENSILE_SHARE, CLAY_HARDENING),
                    GranularModels::camClay),
            Declaration.solid(
                    "snow",
                    "Snow, which stiffens as it packs. It has no friction angle. It needs the explicit scheme.",
                    List.of(COMPRESSION, STRETCH, SNOW_HARDENING),
                    (moduli, values) -> new Isotropic(new Snow(
                            new FixedCorotated(moduli.bulkModulus(), moduli.shearModulus()),
                            values.get(COMPRESSION),
                            values.get(STRETCH),
                            values.get(SNOW_HARDENING)))));

    private GranularModels() {}

    private static MaterialLaw camClay(Hencky moduli, Values values) {
        if (values.get(CONSOLIDATION) > 0.4 * moduli.bulkModulus()) {
            throw values.refuse(
                    CONSOLIDATION,
                    "This elasticity cannot bear half its bulk modulus, which is "
                            + Display.format(moduli.bulkModulus(), Dimension.STRESS) + ".",
                    "Check the units, or raise the modulus.");
        }
        return new Isotropic(new CamClay(
                moduli.bulkModulus(),
                moduli.shearModulus(),
                CamClay.slopeFor(values.get(FRICTION_ANGLE)),
                values.get(TENSILE_SHARE),
                values.get(CONSOLIDATION),
                values.get(CLAY_HARDENING)));
    }
}
