package org.crumple.cases.deck.dyna;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crumple.cases.deck.Constants;
import org.crumple.cases.deck.Item;
import org.crumple.core.math.Curve;
import org.crumple.meshing.formats.dyna.Card;
import org.crumple.meshing.formats.dyna.Cards;
import org.crumple.meshing.formats.dyna.Keyword;
import org.crumple.meshing.formats.dyna.Part;

/** Turns the materials that parts name into a case's. Those that no part names are ignored. */
final class Materials {
    private static final Map<String, Integer> NUMBERS = Map.ofEntries(
            Map.entry("MAT_ELASTIC", 1),
            Map.entry("MAT_PLASTIC_KINEMATIC", 3),
            Map.entry("MAT_VISCOELASTIC", 6),
            Map.entry("MAT_ISOTROPIC_ELASTIC_PLASTIC", 12),
            Map.entry("MAT_JOHNSON_COOK", 15),
            Map.entry("MAT_POWER_LAW_PLASTICITY", 18),
            Map.entry("MAT_RIGID", 20),
            Map.entry("MAT_PIECEWISE_LINEAR_PLASTICITY", 24),
            Map.entry("MAT_MOONEY-RIVLIN_RUBBER", 27),
            Map.entry("MAT_MOONEY_RIVLIN_RUBBER", 27),
            Map.entry("MAT_TRANSVERSELY_ANISOTROPIC_ELASTIC_PLASTIC", 37),
            Map.entry("MAT_CRUSHABLE_FOAM", 63),
            Map.entry("MAT_SIMPLIFIED_JOHNSON_COOK", 98),
            Map.entry("MAT_MODIFIED_PIECEWISE_LINEAR_PLASTICITY", 123));
    private static final int RIGID = 20;

    /** A relaxation time that no run reaches, in any unit. */
    private static final double FOR_EVER = 1e12;

    private final Reading reading;
    private final Curves curves;
    private final Metals metals;
    private final Map<String, List<Card>> definitions = new HashMap<>();
    private final Map<String, Card> states = new HashMap<>();
    private final Map<String, Double> densities = new HashMap<>();
    private final Map<List<String>, String> names = new HashMap<>();
    private final Map<String, String> titles = new HashMap<>();
    private final Set<Keyword> unused = new LinkedHashSet<>();

    Materials(Reading reading, Curves curves) {
        this.reading = reading;
        this.curves = curves;
        metals = new Metals(reading, curves);
        for (Keyword keyword : reading.take(keyword -> keyword.isA("MAT") && !keyword.isA("MAT_ADD"))) {
            if (keyword.isA("MAT_THERMAL") || keyword.name().matches("MAT_T\\d+")) {
                reading.ignored(keyword, "It acts only in a thermal solution.");
            } else {
                unused.add(keyword);
                define(keyword);
            }
        }
        for (Keyword keyword : reading.take(keyword -> keyword.isA("EOS"))) {
            unused.add(keyword);
            Cards cards = keyword.cards();
            cards.title();
            Card card = cards.next();
            states.put(card.label(0), card);
        }
    }

    /** The type's number, or 0 for one that is not supported. */
    private static int number(Keyword keyword) {
        String name = keyword.name();
        int number = name.matches("MAT_\\d{1,3}") ? Integer.parseInt(name.substring(4)) : NUMBERS.getOrDefault(name, 0);
        return NUMBERS.containsValue(number) ? number : 0;
    }

    private static int cardCount(int number) {
        return switch (number) {
            case 15, 24, 123 -> 4;
            case RIGID -> 3;
            case 3, 18, 27, 98 -> 2;
            default -> 1;
        };
    }

    private void define(Keyword keyword) {
        Cards cards = keyword.cards();
        do {
            String title = cards.title();
            List<Card> own = Stream.generate(cards::next)
                    .limit(cardCount(number(keyword)))
                    .toList();
            Card first = own.getFirst();
            if (first.isBlank(0)) {
                throw first.refusal("this card has no material number.", "Give one, or remove the card.");
            }
            if (definitions.put(first.label(0), own) != null) {
                throw first.refusal("material " + first.label(0) + " is defined twice.", "Renumber one of them.");
            }
            titles.put(first.label(0), title);
        } while (number(keyword) != 0 && cards.hasNext());
    }

    /** The card of a rigid part's constraints; empty for a part that is not rigid. */
    Optional<Card> rigidConstraints(Part part) {
        List<Card> cards = cards(part);
        return number(cards.getFirst().keyword()) == RIGID ? Optional.of(cards.get(1)) : Optional.empty();
    }

    double density(Part part) {
        return densities.getOrDefault(part.card().label(2), 0.0);
    }

    /** The name of a part's material, which is added to the deck when first asked for. */
    String use(Part part, boolean shells) {
        String label = part.card().label(2);
        List<Card> cards = cards(part);
        Card first = cards.getFirst();
        unused.remove(first.keyword());
        boolean byState = number(first.keyword()) == 15 && !shells;
        String state = byState ? part.card().label(3) : "0";
        return names.computeIfAbsent(List.of(label, state), _ -> {
            String title = titles.getOrDefault(label, "");
            String name = title.isEmpty() ? "material " + label : title;
            while (names.containsValue(name)) {
                name += " " + label;
            }
            if (number(first.keyword()) == 0) {
                reading.unsupported(first.keyword(), "Give its parts a material that is supported.");
            } else {
                densities.put(label, first.real(1));
                double bulk = state.equals("0") ? 0 : bulkModulus(part, first.real(1));
                reading.add(
                        new Item.Material(first.place(), name, law(cards, bulk).with("density", first.real(1))));
            }
            return name;
        });
    }

    void ignoreUnused() {
        unused.forEach(keyword -> reading.ignored(keyword, "No element needs it."));
    }

    private List<Card> cards(Part part) {
        List<Card> cards = definitions.get(part.card().label(2));
        if (cards == null) {
            throw part.card()
                    .refusal(
                            "there is no material " + part.card().label(2) + " that can be read.",
                            "Define it, or include the file that does.");
        }
        return cards;
    }

    private double bulkModulus(Part part, double density) {
        Card card = states.get(part.card().label(3));
        if (card == null) {
            throw part.card()
                    .refusal("there is no equation of state " + part.card().label(3) + ".", "Define it.");
        }
        Keyword keyword = card.keyword();
        unused.remove(keyword);
        boolean polynomial = List.of("EOS_LINEAR_POLYNOMIAL", "EOS_001").contains(keyword.name());
        if (!polynomial && !List.of("EOS_GRUNEISEN", "EOS_004").contains(keyword.name())) {
            reading.unsupported(keyword, "Use *EOS_LINEAR_POLYNOMIAL or *EOS_GRUNEISEN.");
            return 0;
        }
        reading.requireZero(card, polynomial ? 1 : 7, polynomial ? "C0" : "E0");
        reading.approximated(keyword, "Only its bulk modulus at rest is used, so a strong shock is too weak and slow.");
        return polynomial ? card.real(2) : density * card.real(1) * card.real(1);
    }

    private Constants law(List<Card> cards, double bulk) {
        Card first = cards.getFirst();
        return switch (number(first.keyword())) {
            case 3 -> metals.kinematic(first, cards.get(1));
            case 6 -> viscoelastic(first);
            case 12 -> metals.isotropic(first);
            case 15 -> metals.johnsonCook(cards, bulk);
            case 18 -> metals.powerLaw(first, cards.get(1));
            case 24, 123 -> metals.piecewise(cards, number(first.keyword()) == 123);
            case 27 -> rubber(first, cards.get(1));
            case 37 -> metals.sheet(first);
            case 63 -> foam(first);
            case 98 -> metals.simplifiedJohnsonCook(first, cards.get(1));
            default -> elastic("hencky", first, 2);
        };
    }

    /** From Young's modulus in a field, and Poisson's ratio in the next. */
    static Constants elastic(String model, Card card, int field) {
        return new Constants()
                .with("model", model)
                .with("youngsModulus", card.real(field))
                .with("poissonsRatio", card.real(field + 1));
    }

    static Constants elastic(String model, Card card, double bulk, double shear) {
        if (!(bulk > 0 && shear > 0)) {
            throw card.refusal("the bulk and shear moduli must be above 0.", "Correct the card.");
        }
        return new Constants()
                .with("model", model)
                .with("youngsModulus", 9 * bulk * shear / (3 * bulk + shear))
                .with("poissonsRatio", (3 * bulk - 2 * shear) / (6 * bulk + 2 * shear));
    }

    /** Only shear relaxes. A branch without Poisson's effect has a bulk modulus of 2 G / 3, which is made to last. */
    private Constants viscoelastic(Card card) {
        double fading = card.real(3) - card.real(4);
        if (fading == 0 || card.real(5) == 0) {
            return elastic("hencky", card, card.real(2), card.real(3));
        }
        Constants branch = new Constants()
                .with("youngsModulus", 2 * fading)
                .with("poissonsRatio", 0)
                .with("relaxationTime", 1 / card.real(5))
                .with("volumeRelaxationTime", FOR_EVER);
        return elastic("viscoelastic", card, card.real(2) - 2 * fading / 3, card.real(4))
                .with("relaxation", List.of(branch));
    }

    private Constants rubber(Card card, Card test) {
        if (card.real(3) == 0 && card.real(4) == 0) {
            reading.unsupported(test, "A fit to a test", "Give the constants A and B.");
        }
        reading.requireZero(card, 5, "REF");
        reading.approximated(card.keyword(), "The change of volume follows Crumple's law, with the same bulk modulus.");
        double shear = 2 * (card.real(3) + card.real(4));
        double poisson = card.real(2);
        return new Constants()
                .with("model", "mooney-rivlin")
                .with("c10", card.real(3))
                .with("c01", card.real(4))
                .with("bulkModulus", 2 * shear * (1 + poisson) / (3 - 6 * poisson));
    }

    private Constants foam(Card card) {
        reading.requireZero(card, 7, "MODEL");
        Curve curve = curves.curve(card, 4);
        reading.warn(
                card,
                "The yield surface",
                "The foam is Deshpande and Fleck's: alike in plain compression, but as strong in tension, and undamped.");
        double[] strains = Arrays.stream(curve.times())
                .filter(strain -> strain >= 0 && strain < 1)
                .toArray();
        return elastic("crushable-foam", card, 2)
                .with("strain", strains)
                .with("stress", Arrays.stream(strains).map(curve::at).toArray());
    }
}
