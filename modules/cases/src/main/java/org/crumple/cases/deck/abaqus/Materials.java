package org.crumple.cases.deck.abaqus;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import org.crumple.cases.deck.Constants;
import org.crumple.cases.deck.Item;
import org.crumple.meshing.formats.abaqus.Card;
import org.crumple.meshing.formats.abaqus.Row;
import org.jspecify.annotations.Nullable;

/** Turns the materials that sections use into those of a case. */
final class Materials {
    /** Bulk over shear modulus where none is given: the default of Abaqus/Explicit and of CalculiX, and a stiff one. */
    private static final double DEFAULT_BULK_RATIO = 20;

    private static final double INCOMPRESSIBLE_BULK_RATIO = 2000;

    /** A foam's curve is carried on to this true strain, since it locks up where the curve ends. */
    private static final double FULL_CRUSH = 3;

    private final Reading reading;
    private final Grader grader;
    private final Map<String, Double> waveSpeeds = new HashMap<>();
    private Item.@Nullable Damping damping;

    Materials(Reading reading, Sections sections) {
        this.reading = reading;
        grader = reading.grader;
        Map<String, Double> temperatures = temperatures(sections);
        Map<String, Block> latest = reading.byName("MATERIAL");
        reading.each("MATERIAL", material -> {
            String key = material.card().word("NAME", "");
            Double temperature = temperatures.get(key);
            if (temperature == null || !material.equals(latest.get(key))) {
                grader.ignored(material.card(), "No element is made of it.");
                material.options().forEach(option -> grader.ignored(option, "No element is made of its material."));
            } else {
                gradeThermal(material);
                reading.items.add(
                        new Item.Material(material.place(), material.card().text("NAME"), read(material, temperature)));
                readDamping(material);
            }
        });
        if (damping != null && (damping.mass() != 0 || damping.stiffness() != 0)) {
            reading.items.add(damping);
        }
    }

    /** That of pressure waves in a material, by its key; NaN if it is not known. */
    double waveSpeed(String material) {
        return waveSpeeds.getOrDefault(material, Double.NaN);
    }

    /** The first temperature of each material in use: 0 if none is given, and NaN if it is uneven. */
    private Map<String, Double> temperatures(Sections sections) {
        double[] ofNode = new double[reading.model.nodeCount()];
        for (Block block : reading.all("INITIALCONDITIONS")) {
            if (block.card().word("TYPE", "").equals("TEMPERATURE")) {
                for (Row row : block.card().rows()) {
                    double temperature = row.number(1, 0);
                    Arrays.stream(block.scope().nodes(row.text(0), row.place()))
                            .forEach(node -> ofNode[node] = temperature);
                }
            }
        }
        Map<String, Double> temperatures = new HashMap<>();
        sections.members().forEach((section, elements) -> {
            DoubleSummaryStatistics range = Arrays.stream(elements.toArray())
                    .flatMap(element -> Arrays.stream(reading.model.elements().nodes(element)))
                    .mapToDouble(node -> ofNode[node])
                    .summaryStatistics();
            temperatures.merge(
                    section.card().word("MATERIAL", ""),
                    range.getMin() == range.getMax() ? range.getMin() : Double.NaN,
                    (first, second) -> first.equals(second) ? first : Double.NaN);
        });
        return temperatures;
    }

    private Constants read(Block material, double startTemperature) {
        double temperature = reading.isAdiabatic() ? Double.NaN : startTemperature;
        Constants constants = new Constants();
        Card densityCard = material.option("DENSITY");
        double density = densityCard == null ? 0 : Table.constants(densityCard, 1, temperature)[0];
        if (density != 0) {
            constants.with("density", density);
        }
        Card rubber = material.option("HYPERELASTIC");
        double modulus = rubber != null
                ? rubber(material, rubber, temperature, constants)
                : solid(material, startTemperature, temperature, constants);
        waveSpeeds.put(material.card().word("NAME", ""), Math.sqrt(modulus / density));
        return constants;
    }

    /** Returns the modulus in uniaxial strain. */
    private double solid(Block material, double startTemperature, double temperature, Constants constants) {
        Card elastic = material.option("ELASTIC");
        if (elastic == null) {
            throw new Unsupported(material.card(), " without *ELASTIC or *HYPERELASTIC", "Give it one of them.");
        }
        Unsupported.choice(elastic, "TYPE", "ISOTROPIC", "ISO");
        double[] given = Table.constants(elastic, 2, temperature);
        constants.with("model", "hencky").with("youngsModulus", given[0]).with("poissonsRatio", given[1]);
        Card foam = material.option("CRUSHABLEFOAM");
        if (foam != null) {
            refuseBeside(material, foam, "PLASTIC", "DAMAGEEVOLUTION", "SHEARFAILURE");
            foam(material, foam, given, temperature, constants);
        } else if (material.option("PLASTIC") != null) {
            new Plasticity(reading, material, startTemperature, temperature).addTo(constants);
        } else {
            refuseBeside(
                    material, elastic, "RATEDEPENDENT", "DAMAGEEVOLUTION", "SHEARFAILURE", "CRUSHABLEFOAMHARDENING");
        }
        return given[0] * (1 - given[1]) / ((1 + given[1]) * (1 - 2 * given[1]));
    }

    /** Returns the modulus in uniaxial strain. */
    private double rubber(Block material, Card card, double temperature, Constants constants) {
        refuseBeside(material, card, "PLASTIC", "CRUSHABLEFOAM", "RATEDEPENDENT", "DAMAGEEVOLUTION", "SHEARFAILURE");
        if (card.number("N", 1) != 1) {
            throw new Unsupported(card, " with N above 1", "Use NEO HOOKE or MOONEY-RIVLIN.");
        }
        boolean single = card.has("NEOHOOKE") || card.has("REDUCEDPOLYNOMIAL");
        double[] given = Table.constants(card, single ? 2 : 3, temperature);
        double c01 = single ? 0 : given[1];
        double shear = 2 * (given[0] + c01);
        double compliance = given[given.length - 1];
        double ratio =
                reading.isCalculix() || reading.hasExplicitStep() ? DEFAULT_BULK_RATIO : INCOMPRESSIBLE_BULK_RATIO;
        double bulk = compliance > 0 ? 2 / compliance : ratio * shear;
        grader.approximated(
                card,
                "",
                compliance > 0
                        ? "The energy of a change of volume goes with ln J in place of J - 1."
                        : "With no D1, the bulk modulus is " + (int) ratio + " times the shear modulus.");
        constants
                .with("model", "mooney-rivlin")
                .with("c10", given[0])
                .with("c01", c01)
                .with("bulkModulus", bulk);
        return bulk + 4 * shear / 3;
    }

    /** The deck's curve is of true stress against true plastic strain, and the case's of engineering measures. */
    private void foam(Block material, Card card, double[] elastic, double temperature, Constants constants) {
        Card hardening = material.option("CRUSHABLEFOAMHARDENING");
        if (hardening == null) {
            throw card.refusal("The foam has no *CRUSHABLE FOAM HARDENING.", "Add its curve.");
        }
        boolean isotropic =
                Unsupported.choice(card, "HARDENING", "VOLUMETRIC", "ISOTROPIC").equals("ISOTROPIC");
        double spread = isotropic ? Table.constants(card, 2, temperature)[1] : 0;
        grader.warn(
                card,
                "",
                "It is Deshpande and Fleck's foam, which agrees in uniaxial compression and is as strong in tension.");
        Table.Hardening curve = Table.hardening(hardening, temperature).extendedTo(FULL_CRUSH);
        double[] strains = new double[curve.strains().length];
        double[] stresses = new double[strains.length];
        for (int i = 0; i < strains.length; i++) {
            double elasticStrain = curve.stresses()[i] / elastic[0];
            strains[i] = -StrictMath.expm1(-curve.strains()[i] - elasticStrain);
            stresses[i] = curve.stresses()[i]
                    * StrictMath.exp(2 * (spread * curve.strains()[i] + elastic[1] * elasticStrain));
        }
        constants.with("model", "crushable-foam").with("strain", strains).with("stress", stresses);
        constants.with("plasticPoissonsRatio", spread);
        Card rate = material.option("RATEDEPENDENT");
        if (rate != null) {
            Unsupported.choice(rate, "TYPE", "POWER LAW");
            constants.with("rate", Plasticity.rateFactor(rate, temperature));
        }
    }

    private static void refuseBeside(Block material, Card law, String... keywords) {
        for (String keyword : keywords) {
            Card option = material.option(keyword);
            if (option != null) {
                throw new Unsupported(
                        option, " in a material of " + law.title(), "Remove it, or use *ELASTIC with *PLASTIC.");
            }
        }
    }

    /** Whatever plasticity does not take up has no effect. */
    private void gradeThermal(Block material) {
        boolean adiabatic = reading.isAdiabatic();
        for (Card option : material.options()) {
            if (option.keyword().matches("CONDUCTIVITY|EXPANSION") && adiabatic) {
                grader.ignoredWithWarning(
                        option,
                        option.keyword().equals("EXPANSION")
                                ? "The heat of plastic work softens the metal, but does not swell it."
                                : "No heat flows in an adiabatic step.");
            } else if (option.keyword().matches("CONDUCTIVITY|EXPANSION|SPECIFICHEAT|INELASTICHEATFRACTION")
                    && !adiabatic) {
                grader.ignored(option, "The temperature does not change.");
            } else if (option.keyword().equals("DAMAGEINITIATION") && material.option("DAMAGEEVOLUTION") == null) {
                grader.ignored(option, "Without *DAMAGE EVOLUTION it asks only for output.");
            }
        }
    }

    private void readDamping(Block material) {
        Card card = material.option("DAMPING");
        if (!reading.has("DYNAMIC")) {
            material.options("DAMPING").forEach(option -> grader.ignored(option, "No step has inertia."));
            return;
        }
        Item.Damping own = card == null
                ? new Item.Damping(material.place(), 0, 0)
                : new Item.Damping(card.place(), card.number("ALPHA", 0), card.number("BETA", 0));
        if (damping != null && (damping.mass() != own.mass() || damping.stiffness() != own.stiffness())) {
            throw new Unsupported(
                    material.card(),
                    " with another *DAMPING than the one before",
                    "Give all materials the same damping.");
        }
        damping = own;
    }
}
