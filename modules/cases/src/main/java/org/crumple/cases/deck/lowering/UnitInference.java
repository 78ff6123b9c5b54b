package org.crumple.cases.deck.lowering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.crumple.cases.deck.Amplitude;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.Deck;
import org.crumple.cases.deck.Item;
import org.crumple.core.findings.InputException;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/**
 * Finds the system of units in which a deck's materials are most like real ones. A system's misfit is counted in decades.
 *
 * @param reason ends a sentence that begins with the system's name
 * @param clear false if the user should be warned
 */
record UnitInference(DeckUnits units, String reason, boolean clear) {
    private static final double GOOD = 0.6;
    private static final double POOR = 1.2;
    private static final double LEAD_WHEN_GOOD = 0.25;
    private static final double LEAD_WHEN_POOR = 1;
    private static final double WORST = 4;

    /** Mass scaling makes many a deck's material too dense, and nothing makes one too light. */
    private static final double TOO_DENSE = 0.4;

    private static final double TOO_LIGHT = 1.5;
    private static final double NOT_A_METAL = 0.15;
    private static final double SMALLEST_MODEL = 1e-4;
    private static final double LARGEST_MODEL = 50;
    private static final double WRONG_SIZE = 0.5;
    private static final double EARTH_GRAVITY = 9.81;

    /** With a handicap for being rare. The first of equals wins. */
    private static final List<Candidate> CANDIDATES = List.of(
            new Candidate("mm-t-s", 0),
            new Candidate("m-kg-s", 0),
            new Candidate("mm-kg-ms", 0),
            new Candidate("mm-g-ms", 0),
            new Candidate("in-lbf-s", 0),
            new Candidate("cm-g-us", 0.1),
            new Candidate("mm-kg-s", 0.5),
            new Candidate("m-t-s", 0.5),
            new Candidate("cm-g-s", 0.5),
            new Candidate("ft-slug-s", 0.5),
            new Candidate("in-kip-s", 0.5),
            new Candidate("mm-mg-ms", 0.5));

    /** Round figures in SI: steel, aluminium, copper, titanium, magnesium, tungsten and lead. */
    private static final List<Sample> METALS = List.of(
            new Sample(7850, 205e9),
            new Sample(2700, 70e9),
            new Sample(8900, 117e9),
            new Sample(4450, 113e9),
            new Sample(1780, 45e9),
            new Sample(18000, 380e9),
            new Sample(11300, 16e9));

    /** Concrete, a laminate, wood, three plastics, two rubbers, tissue, soil and four foams. */
    private static final List<Sample> OTHERS = List.of(
            new Sample(2400, 30e9),
            new Sample(1600, 60e9),
            new Sample(600, 10e9),
            new Sample(1200, 3e9),
            new Sample(950, 1e9),
            new Sample(950, 2e8),
            new Sample(1100, 1e7),
            new Sample(1100, 2e6),
            new Sample(1000, 1e5),
            new Sample(1800, 5e7),
            new Sample(350, 5e8),
            new Sample(120, 4e7),
            new Sample(40, 5e6),
            new Sample(40, 2e5));

    /** A density of 0 is not known. */
    record Sample(double density, double modulus) {}

    private record Candidate(DeckUnits units, double handicap) {
        Candidate(String name, double handicap) {
            this(DeckUnits.parse(name), handicap);
        }
    }

    private record Fit(DeckUnits units, double misfit) {}

    /** Those that the deck states, or else those that suit the materials that it uses. */
    static UnitInference of(Deck deck) {
        for (Item.StatedUnits stated : deck.all(Item.StatedUnits.class)) {
            try {
                return new UnitInference(DeckUnits.parse(stated.system()), "as the deck states", true);
            } catch (InputException unknown) {
                deck.report().ignored(stated.place(), "The stated units", "They are not a known system.");
            }
        }
        Set<String> used = deck.all(Item.Section.class).stream()
                .map(Item.Section::material)
                .collect(Collectors.toSet());
        List<Sample> materials = deck.all(Item.Material.class).stream()
                .filter(material -> used.contains(material.name()))
                .flatMap(material -> MaterialWriter.sample(material.constants().node()).stream())
                .toList();
        double gravity = deck.steps().stream()
                .flatMap(step -> step.conditions().stream())
                .mapToDouble(condition -> condition instanceof Condition.Gravity weight ? greatest(weight) : 0)
                .max()
                .orElse(0);
        double size = deck.mesh().nodeCount() == 0
                ? 0
                : Bounds.of(deck.mesh().coordinates()).size().length();
        return of(materials, size, gravity);
    }

    private static double greatest(Condition.Gravity gravity) {
        Amplitude amplitude = gravity.amplitude();
        return gravity.acceleration().length()
                * (amplitude == null
                        ? 1
                        : Arrays.stream(amplitude.curve().values())
                                .map(Math::abs)
                                .max()
                                .orElseThrow());
    }

    /**
     * All is in the deck's units.
     *
     * @param size across the model
     * @param gravity 0 if there is none
     */
    static UnitInference of(List<Sample> materials, double size, double gravity) {
        if (materials.isEmpty()) {
            return new UnitInference(DeckUnits.USUAL, "assumed, since no material has a modulus", false);
        }
        List<Fit> fits = CANDIDATES.stream()
                .map(candidate -> new Fit(
                        candidate.units, candidate.handicap + misfit(candidate.units, materials, size, gravity)))
                .toList();
        List<Fit> ranked =
                fits.stream().sorted(Comparator.comparingDouble(Fit::misfit)).toList();
        Fit best = ranked.getFirst();
        double lead = ranked.get(1).misfit - best.misfit;
        boolean weighed = materials.stream().anyMatch(material -> material.density > 0);
        Sample first = materials.getFirst();
        if (weighed && (best.misfit <= GOOD ? lead >= LEAD_WHEN_GOOD : best.misfit <= POOR && lead >= LEAD_WHEN_POOR)) {
            return new UnitInference(best.units, "inferred from " + reading(first, best.units), true);
        }
        if (best.misfit <= GOOD && fits.getFirst().misfit > POOR) {
            return new UnitInference(
                    best.units,
                    "guessed from " + reading(first, best.units)
                            + (weighed ? ", though " + ranked.get(1).units.name() + " fits nearly as well" : " alone"),
                    false);
        }
        String rival = ranked.stream()
                .filter(fit -> !fit.units.name().equals(DeckUnits.USUAL.name()) && fit.misfit <= GOOD)
                .findFirst()
                .map(fit -> "; " + fit.units.name() + " would fit too")
                .orElse("");
        return new UnitInference(
                DeckUnits.USUAL, "assumed, which gives " + reading(first, DeckUnits.USUAL) + rival, false);
    }

    private static String reading(Sample material, DeckUnits units) {
        String modulus =
                "a modulus of " + Display.format(material.modulus * units.factor(Dimension.STRESS), Dimension.STRESS);
        return material.density > 0
                ? "a density of " + Display.number(material.density * units.factor(Dimension.DENSITY)) + " kg/m^3 and "
                        + modulus
                : modulus;
    }

    private static double misfit(DeckUnits units, List<Sample> materials, double size, double gravity) {
        double density = units.factor(Dimension.DENSITY);
        double stress = units.factor(Dimension.STRESS);
        double ofMaterials = materials.stream()
                .map(material -> new Sample(material.density * density, material.modulus * stress))
                .mapToDouble(si -> Math.min(nearest(si, METALS), NOT_A_METAL + nearest(si, OTHERS)))
                .average()
                .orElseThrow();
        double metres = size * units.factor(Dimension.LENGTH);
        double ofSize = Math.max(0, Math.max(Math.log10(metres / LARGEST_MODEL), Math.log10(SMALLEST_MODEL / metres)));
        boolean earthly = Math.abs(gravity * units.factor(Dimension.ACCELERATION) / EARTH_GRAVITY - 1) < 0.03;
        return ofMaterials + Math.min(ofSize, WRONG_SIZE) - (earthly ? GOOD : 0);
    }

    private static double nearest(Sample material, List<Sample> known) {
        double least = WORST;
        for (Sample real : known) {
            double denser = material.density > 0 ? Math.log10(material.density / real.density) : 0;
            least = Math.min(
                    least,
                    Math.hypot(
                            denser * (denser > 0 ? TOO_DENSE : TOO_LIGHT),
                            Math.log10(material.modulus / real.modulus)));
        }
        return least;
    }
}
