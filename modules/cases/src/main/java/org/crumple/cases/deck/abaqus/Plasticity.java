package org.crumple.cases.deck.abaqus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.crumple.cases.deck.Constants;
import org.crumple.meshing.formats.abaqus.Card;
import org.crumple.meshing.formats.abaqus.Row;

/** The hardening, rate effect, heating and failure of a material that has *PLASTIC. */
final class Plasticity {
    /** Where a curve that goes on at its last slope ends. */
    private static final double FAR_STRAIN = 10;

    /** A rate of 0 has no logarithm, so its curve is taken to hold at this share of the next rate. */
    private static final double STATIC_RATE_SHARE = 1e-3;

    private final Reading reading;
    private final Block material;
    private final double startTemperature;
    private final double temperature;

    /** The second temperature is that at which tables are read: NaN if it varies. */
    Plasticity(Reading reading, Block material, double startTemperature, double temperature) {
        this.reading = reading;
        this.material = material;
        this.startTemperature = startTemperature;
        this.temperature = temperature;
    }

    void addTo(Constants constants) {
        Card plastic = material.options("PLASTIC").getFirst();
        constants.with("model", "von-mises");
        switch (Unsupported.choice(plastic, "HARDENING", "ISOTROPIC", "KINEMATIC", "JOHNSON COOK")) {
            case "JOHNSONCOOK" -> johnsonCook(plastic, constants);
            case "KINEMATIC" -> kinematic(plastic, constants);
            default -> isotropic(constants);
        }
        addFailure(constants);
    }

    /** Cowper and Symonds's factor, or Johnson and Cook's. */
    static Constants rateFactor(Card card, double temperature) {
        double[] given = Table.constants(card, 2, temperature);
        return Unsupported.choice(card, "TYPE", "POWER LAW", "JOHNSON COOK").equals("POWERLAW")
                ? new Constants()
                        .with("law", "cowper-symonds")
                        .with("referenceRate", given[0])
                        .with("exponent", given[1])
                : new Constants()
                        .with("law", "logarithmic")
                        .with("coefficient", given[0])
                        .with("referenceRate", given[1]);
    }

    private void addRateFactor(Constants constants) {
        Card rate = material.option("RATEDEPENDENT");
        if (rate != null) {
            constants.with("rate", rateFactor(rate, temperature));
            warnIfStatic(rate);
        }
    }

    private void warnIfStatic(Card rate) {
        if (reading.has("STATIC")) {
            reading.grader.warn(rate, " in a static step", "A step without inertia feels no rate.");
        }
    }

    private void isotropic(Constants constants) {
        TreeMap<Double, Table.Hardening> byRate = new TreeMap<>();
        for (Card card : material.options("PLASTIC")) {
            Unsupported.choice(card, "HARDENING", "ISOTROPIC");
            Table.Hardening curve = rising(card, Table.hardening(card, temperature));
            boolean goesOn = Unsupported.choice(card, "EXTRAPOLATION", "CONSTANT", "LINEAR")
                    .equals("LINEAR");
            byRate.put(card.number("RATE", 0), goesOn ? curve.extendedTo(FAR_STRAIN) : curve);
        }
        Table.Hardening slowest = byRate.firstEntry().getValue();
        constants.with("hardening", law(slowest));
        Card rate = material.option("RATEDEPENDENT");
        if (rate != null && byRate.size() > 1) {
            throw new Unsupported(rate, " beside curves by RATE", "Keep one of the two.");
        }
        if (rate != null && rate.word("TYPE", "").equals("YIELDRATIO")) {
            Table.Hardening ratios = Table.hardening(rate, temperature);
            for (int i = 1; i < ratios.strains().length; i++) {
                byRate.put(ratios.strains()[i], slowest.times(ratios.stresses()[i]));
            }
        } else {
            addRateFactor(constants);
        }
        if (byRate.size() > 1) {
            Card card = rate != null ? rate : material.options("PLASTIC").getLast();
            double lowest = byRate.pollFirstEntry().getKey();
            List<Constants> curves = byRate.entrySet().stream()
                    .map(entry -> new Constants().with("rate", entry.getKey()).with("hardening", law(entry.getValue())))
                    .toList();
            double reference = lowest > 0 ? lowest : STATIC_RATE_SHARE * byRate.firstKey();
            constants.with(
                    "rate",
                    new Constants()
                            .with("law", "curves")
                            .with("referenceRate", reference)
                            .with("curves", curves));
            reading.grader.approximated(
                    card, " by rate", "The stress runs from curve to curve in the logarithm of the rate.");
            warnIfStatic(card);
        }
    }

    private Table.Hardening rising(Card card, Table.Hardening curve) {
        double[] level = curve.stresses().clone();
        Arrays.parallelPrefix(level, Math::max);
        if (!Arrays.equals(level, curve.stresses())) {
            reading.grader.warn(card, " whose stress falls", "The stress stays level where the table's falls.");
        }
        return new Table.Hardening(curve.strains(), level);
    }

    private static Constants law(Table.Hardening curve) {
        return curve.strains().length == 1
                ? new Constants().with("law", "linear").with("yieldStress", curve.stresses()[0])
                : new Constants()
                        .with("law", "table")
                        .with("plasticStrain", curve.strains())
                        .with("stress", curve.stresses());
    }

    private void kinematic(Card card, Constants constants) {
        Table.Hardening curve = Table.hardening(card, temperature);
        int last = curve.strains().length - 1;
        double first = curve.stresses()[0];
        double slope = last == 0 ? 0 : (curve.stresses()[last] - first) / curve.strains()[last];
        for (int i = 1; i < last; i++) {
            if (Math.abs(first + slope * curve.strains()[i] - curve.stresses()[i]) > 1e-3 * first) {
                throw new Unsupported(card, ", HARDENING=KINEMATIC with a bent curve", "Give two points.");
            }
        }
        constants.with("hardening", new Constants().with("law", "linear").with("yieldStress", first));
        constants.with("kinematicModulus", slope);
        addRateFactor(constants);
    }

    /** The line gives A, B, n, m and the melting and transition temperatures. */
    private void johnsonCook(Card card, Constants constants) {
        Row row = card.row(0);
        Card rate = material.option("RATEDEPENDENT");
        double modulus = row.number(1, 0);
        double exponent = modulus == 0 ? 1 : row.number(2);
        if (rate == null || rate.word("TYPE", "").equals("JOHNSONCOOK")) {
            constants.with("model", "johnson-cook").with("yieldStress", row.number(0));
            constants.with("hardeningModulus", modulus).with("hardeningExponent", exponent);
            if (rate != null) {
                constants
                        .with("rateCoefficient", rate.row(0).number(0))
                        .with("referenceRate", rate.row(0).number(1, 1));
                warnIfStatic(rate);
            }
        } else {
            constants.with(
                    "hardening",
                    new Constants()
                            .with("law", "power")
                            .with("yieldStress", row.number(0))
                            .with("coefficient", modulus)
                            .with("exponent", exponent));
            addRateFactor(constants);
        }
        if (row.number(3, 0) > 0 && row.number(4, 0) > row.number(5, 0)) {
            addHeating(card, constants);
        }
    }

    private void addHeating(Card card, Constants constants) {
        Row row = card.row(0);
        double room = row.number(5, 0);
        Card fraction = reading.isAdiabatic() ? material.option("INELASTICHEATFRACTION") : null;
        if (Double.isNaN(startTemperature)) {
            throw new Unsupported(card, " at an uneven first temperature", "Give each material one temperature.");
        }
        if (fraction == null && startTemperature <= room) {
            return;
        }
        Card heat = material.option("SPECIFICHEAT");
        if (fraction != null && heat == null) {
            throw fraction.refusal("The material has no *SPECIFIC HEAT.", "Add it.");
        }
        // Absolute zero is refused in a case, and one degree more changes nothing that can be seen.
        double start = startTemperature == 0 && room > 150 ? 1 : startTemperature;
        if (startTemperature == 0 && room > 0) {
            reading.grader.warn(
                    card,
                    " with no first temperature",
                    "The material starts at zero, as in Abaqus. Give *INITIAL CONDITIONS.");
        }
        constants.with(
                "heating",
                new Constants()
                        .with(
                                "specificHeat",
                                fraction == null || heat == null ? 1 : Table.constants(heat, 1, temperature)[0])
                        .with("meltingTemperature", row.number(4))
                        .with("exponent", row.number(3))
                        .with("roomTemperature", room)
                        .with("startTemperature", start)
                        .with(
                                "heatFraction",
                                fraction == null ? 0 : fraction.row(0).number(0, 0.9)));
    }

    private void addFailure(Constants constants) {
        Card evolution = material.option("DAMAGEEVOLUTION");
        List<Card> criteria = new ArrayList<>(material.options("SHEARFAILURE"));
        if (evolution != null) {
            criteria.addAll(material.options("DAMAGEINITIATION"));
            reading.grader.warn(
                    evolution, "", "An element is deleted as soon as its damage starts, and so absorbs less.");
        }
        if (criteria.isEmpty()) {
            return;
        }
        Card card = criteria.getLast();
        if (criteria.size() > 1) {
            throw new Unsupported(card, " beside another criterion of failure", "Keep one.");
        }
        Unsupported.choice(card, "ELEMENTDELETION", "YES");
        reading.each("SECTIONCONTROLS", controls -> Unsupported.choice(controls.card(), "ELEMENTDELETION", "YES"));
        boolean initiation = card.keyword().equals("DAMAGEINITIATION");
        String kind = initiation
                ? Unsupported.choice(card, "CRITERION", "DUCTILE", "JOHNSON COOK")
                : Unsupported.choice(card, "TYPE", "TABULAR", "JOHNSON COOK");
        Row row = card.row(0);
        if (!kind.equals("JOHNSONCOOK")) {
            for (Row other : card.rows()) {
                if (other.number(0) != row.number(0)) {
                    throw new Unsupported(
                            card, " with a strain that varies", "Give one strain, or Johnson-Cook's constants.");
                }
            }
            constants.with(
                    "failure", new Constants().with("law", "plastic-strain").with("plasticStrain", row.number(0)));
            return;
        }
        Card rate = material.option("RATEDEPENDENT");
        double reference =
                initiation ? row.number(7, 0) : rate == null ? 0 : rate.row(0).number(1, 0);
        // Abaqus writes exp(-d3 triaxiality).
        constants.with(
                "failure",
                new Constants()
                        .with("law", "johnson-cook")
                        .with("d1", row.number(0, 0))
                        .with("d2", row.number(1, 0))
                        .with("d3", 0 - row.number(2, 0))
                        .with("d4", row.number(3, 0))
                        .with("d5", row.number(4, 0))
                        .with("referenceRate", reference > 0 ? reference : 1));
    }
}
