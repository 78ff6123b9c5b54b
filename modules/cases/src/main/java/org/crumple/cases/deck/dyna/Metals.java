package org.crumple.cases.deck.dyna;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.cases.deck.Constants;
import org.crumple.core.math.Curve;
import org.crumple.meshing.formats.dyna.Card;

/** The plastic materials. Each method takes the cards of one type. */
final class Metals {
    /** A strain or stress above this stands for no limit. */
    private static final double UNLIMITED = 1e15;

    private static final String VON_MISES = "von-mises";

    private final Reading reading;
    private final Curves curves;
    private final FlowTables tables;

    Metals(Reading reading, Curves curves) {
        this.reading = reading;
        this.curves = curves;
        tables = new FlowTables(reading);
    }

    /** Type 3. BETA is the isotropic share of the hardening. */
    Constants kinematic(Card first, Card second) {
        double modulus = plasticModulus(first);
        double isotropic = first.real(6);
        Constants metal =
                Materials.elastic(VON_MISES, first, 2).with("hardening", linear(first.real(4), isotropic * modulus));
        if (modulus != 0 && isotropic != 1) {
            metal.with("kinematicModulus", (1 - isotropic) * modulus);
        }
        if (addCowperSymonds(metal, second, 0)) {
            gradeRate(second, 3);
        }
        return withFailure(metal, second.real(2));
    }

    /** Type 12, whose ETAN is a slope against plastic strain. */
    Constants isotropic(Card card) {
        return Materials.elastic(VON_MISES, card, card.real(5), card.real(2))
                .with("hardening", linear(card.real(3), card.real(4)));
    }

    /** Type 18: k (p0 + p)^n. SIGY is the yield stress, or below 0.02 the yield strain. */
    Constants powerLaw(Card first, Card second) {
        double strength = first.real(4);
        double exponent = first.real(5);
        double yield = second.real(0);
        double offset = yield < 0.02 ? yield : StrictMath.pow(yield / strength, 1 / exponent);
        if (yield == 0) {
            offset = StrictMath.pow(first.real(2) / strength, 1 / (exponent - 1));
        }
        Constants metal = Materials.elastic(VON_MISES, first, 2)
                .with(
                        "hardening",
                        law("swift")
                                .with("coefficient", strength)
                                .with("offsetStrain", offset)
                                .with("exponent", exponent));
        if (addCowperSymonds(metal, first, 6)) {
            gradeRate(second, 1);
        }
        return withFailure(metal, second.real(2));
    }

    /** Types 24 and 123. A table overrides a curve of rate factors, and that overrides C and P. */
    Constants piecewise(List<Card> cards, boolean modified) {
        Card first = cards.get(0);
        Card second = cards.get(1);
        Constants metal = Materials.elastic(VON_MISES, first, 2);
        boolean tabled = second.integer(2) != 0 && curves.isTable(second, 2);
        if (tabled) {
            tables.addByRate(metal, second, curves.table(second, 2));
        } else if (second.integer(3) != 0) {
            tables.addByFactor(metal, second, flowCurve(cards), curves.curve(second, 3));
        } else {
            boolean bilinear = second.integer(2) == 0 && cards.get(3).real(0) == 0;
            metal.with(
                    "hardening",
                    bilinear
                            ? linear(first.real(4), plasticModulus(first))
                            : tables.hardening(second, flowCurve(cards)));
        }
        if (tabled || second.integer(3) != 0 || addCowperSymonds(metal, second, 0)) {
            gradeRate(second, 4);
        }
        if (first.real(6) < 0) {
            reading.unsupported(first, "A negative FAIL", "Give the plastic strain at failure.");
        }
        if (first.real(7) != 0) {
            reading.warn(first, "TDEL", "No element is deleted for its time step.");
        }
        if (modified) {
            reading.requireZero(second, 5, "EPSTHIN");
            reading.requireZero(second, 6, "EPSMAJ");
        }
        return withFailure(metal, first.real(6));
    }

    private Curve flowCurve(List<Card> cards) {
        Card first = cards.get(0);
        if (cards.get(1).integer(2) != 0) {
            return curves.curve(cards.get(1), 2);
        }
        Card strains = cards.get(2);
        Card stresses = cards.get(3);
        if (stresses.real(0) == 0) {
            return new Curve(new double[] {0, 1}, new double[] {first.real(4), first.real(4) + plasticModulus(first)});
        }
        int count = 1;
        for (; count < stresses.size() && stresses.real(count) != 0; count++) {
            if (strains.real(count) <= strains.real(count - 1)) {
                throw strains.refusal("the plastic strains do not rise.", "Put the points in order.");
            }
        }
        double[] plastic = IntStream.range(0, count).mapToDouble(strains::real).toArray();
        double[] flow = IntStream.range(0, count).mapToDouble(stresses::real).toArray();
        if (count > 1 && plastic[0] > 0) {
            // The first slope is carried back to find the yield stress.
            flow[0] -= plastic[0] * (flow[1] - flow[0]) / (plastic[1] - plastic[0]);
            plastic[0] = 0;
        }
        return new Curve(plastic, flow);
    }

    /** Type 37: one Lankford ratio in every direction of the sheet, and an ETAN against plastic strain. */
    Constants sheet(Card card) {
        double ratio = Math.abs(card.real(6, 1));
        return Materials.elastic(VON_MISES, card, 2)
                .with(
                        "hardening",
                        card.integer(7) == 0
                                ? linear(card.real(4), Math.abs(card.real(5)))
                                : tables.hardening(card, curves.curve(card, 7)))
                .with(
                        "anisotropy",
                        new Constants().with("r0", ratio).with("r45", ratio).with("r90", ratio));
    }

    /** Type 15. Solids take G and the bulk modulus of their equation of state; with a bulk modulus of 0, E and PR hold. */
    Constants johnsonCook(List<Card> cards, double bulk) {
        Card first = cards.get(0);
        Card second = cards.get(1);
        Card third = cards.get(2);
        Constants metal = bulk == 0
                ? Materials.elastic("johnson-cook", first, 3)
                : Materials.elastic(
                        "johnson-cook", first, bulk, first.real(2, first.real(3) / (2 + 2 * first.real(4))));
        addFlow(metal, second);
        reading.requireZero(first, 7, "RATEOP");
        if (second.real(3) != 0) {
            gradeRate(first, 6);
        }
        if (third.real(0) > 0 && second.real(4) > 0 && second.real(5) > second.real(6)) {
            metal.with(
                    "heating",
                    new Constants()
                            .with("specificHeat", third.real(0))
                            .with("exponent", second.real(4))
                            .with("meltingTemperature", second.real(5))
                            .with("roomTemperature", second.real(6))
                            .with("heatFraction", 1));
        }
        if (third.real(1) != 0) {
            reading.warn(third, "PC", "The metal does not spall, and bears any tension.");
        }
        if (first.real(5) != 0) {
            reading.warn(first, "DTF", "No element is deleted for its time step.");
        }
        return withDamage(metal, third, cards.get(3), second.real(7, 1));
    }

    private Constants withDamage(Constants metal, Card third, Card fourth, double referenceRate) {
        if (third.real(4) == 0 && third.real(5) == 0) {
            return metal;
        }
        reading.requireZero(fourth, 2, "EROD");
        // D3 multiplies the pressure over the stress, which is minus the triaxiality.
        return metal.with(
                "failure",
                law("johnson-cook")
                        .with("d1", third.real(4))
                        .with("d2", third.real(5))
                        .with("d3", 0 - third.real(6))
                        .with("d4", third.real(7))
                        .with("d5", fourth.real(0))
                        .with("referenceRate", referenceRate)
                        .with("leastStrain", fourth.real(3, 1e-6)));
    }

    /** Type 98. SIGMAX caps the stress before the effect of rate, and SIGSAT after it. */
    Constants simplifiedJohnsonCook(Card first, Card second) {
        if (second.real(3) != 0) {
            gradeRate(first, 4);
        }
        boolean viscous = first.real(4) == 1;
        double saturation = viscous ? UNLIMITED : second.real(6, UNLIMITED);
        double cap = viscous ? UNLIMITED : Math.min(second.real(5, UNLIMITED), saturation);
        if (cap >= UNLIMITED) {
            return withFailure(addFlow(Materials.elastic("johnson-cook", first, 2), second), second.real(4));
        }
        if (saturation < UNLIMITED && second.real(3) != 0) {
            reading.warn(second, "SIGSAT", "It caps the stress before the effect of rate, and not after it.");
        }
        double[] strains = DoubleStream.concat(
                        DoubleStream.of(0), DoubleStream.iterate(1e-5, p -> p < 10, p -> 1.2 * p))
                .toArray();
        double[] stresses = Arrays.stream(strains)
                .map(p -> Math.min(cap, second.real(0) + second.real(1) * StrictMath.pow(p, second.real(2))))
                .toArray();
        Constants metal = Materials.elastic(VON_MISES, first, 2)
                .with("hardening", law("table").with("plasticStrain", strains).with("stress", stresses))
                .with(
                        "rate",
                        law("logarithmic")
                                .with("coefficient", second.real(3))
                                .with("referenceRate", second.real(7, 1)));
        return withFailure(metal, second.real(4));
    }

    /** A, B, N and C come first on the card, and EPSO last. With an N of 0, B adds to A. */
    private static Constants addFlow(Constants metal, Card card) {
        boolean level = card.real(2) == 0;
        return metal.with("yieldStress", card.real(0) + (level ? card.real(1) : 0))
                .with("hardeningModulus", level ? 0 : card.real(1))
                .with("hardeningExponent", card.real(2, 1))
                .with("rateCoefficient", card.real(3))
                .with("referenceRate", card.real(7, 1));
    }

    private static boolean addCowperSymonds(Constants metal, Card card, int field) {
        boolean given = card.real(field) != 0 && card.real(field + 1) != 0;
        if (given) {
            metal.with(
                    "rate",
                    law("cowper-symonds")
                            .with("referenceRate", card.real(field))
                            .with("exponent", card.real(field + 1)));
        }
        return given;
    }

    private void gradeRate(Card card, int field) {
        reading.approximated(
                card,
                "VP",
                card.real(field) == 1
                        ? "The plastic strain rate scales the whole flow stress."
                        : "The rate is that of plastic strain, as with VP = 1, and not of total strain.");
    }

    /** ETAN is the slope against total strain. */
    private static double plasticModulus(Card card) {
        double youngs = card.real(2);
        double tangent = card.real(5);
        if (tangent >= youngs) {
            throw card.refusal("ETAN must be less than E.", "Correct the card.");
        }
        return youngs * tangent / (youngs - tangent);
    }

    private static Constants withFailure(Constants metal, double strain) {
        return strain > 0 && strain < UNLIMITED
                ? metal.with("failure", law("plastic-strain").with("plasticStrain", strain))
                : metal;
    }

    private static Constants linear(double yieldStress, double modulus) {
        return law("linear").with("yieldStress", yieldStress).with("modulus", modulus);
    }

    static Constants law(String name) {
        return new Constants().with("law", name);
    }
}
