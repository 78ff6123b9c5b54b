package org.crumple.cases.deck.dyna;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.crumple.cases.deck.Item;
import org.crumple.meshing.formats.dyna.Card;
import org.crumple.meshing.formats.dyna.DynaModel;
import org.crumple.meshing.formats.dyna.Part;
import org.crumple.meshing.formats.dyna.Section;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.IntList;

/** Gives each part's cells their material, and grades its section and its kinds of element. */
final class Parts {
    private static final Set<Integer> SHELL_FORMS =
            Set.of(0, 1, 2, 3, 4, 6, 7, 8, 10, 11, 16, -16, 17, 18, 20, 21, 25, 26, 27, 30);
    private static final Set<Integer> SOLID_FORMS =
            Set.of(0, 1, 2, -1, -2, 3, 4, 10, 13, 15, 16, 17, 18, -18, 23, 25, 60, 62, 115);

    private final Reading reading;
    private final DynaModel model;
    private final Map<String, IntList> cells = new HashMap<>();
    private final Set<String> ofShells = new HashSet<>();
    private final Map<String, Double> densities = new HashMap<>();
    private final Map<Integer, Card> rigid = new TreeMap<>();

    Parts(Reading reading, Materials materials) {
        this.reading = reading;
        model = reading.model();
        int cell = 0;
        for (CellBlock block : model.mesh().blocks()) {
            IntList own = cells.computeIfAbsent(block.part(), _ -> new IntList());
            for (int i = 0; i < block.size(); i++) {
                own.add(cell++);
            }
            if (block.type().dimension() == 2) {
                ofShells.add(block.part());
            }
        }
        reading.take(keyword -> Part.isDefinedBy(keyword) && !keyword.has("REPOSITION"));
        reading.take(DynaModel::isSet);
        reading.take("NODE", "DEFINE_BOX", "SECTION_SHELL", "SECTION_SOLID", "SECTION_TSHELL", "ELEMENT_TSHELL");
        reading.takeWithOptions("ELEMENT_SHELL", "THICKNESS", "BETA", "MCID");
        reading.takeWithOptions("ELEMENT_SOLID", "ORTHO", "H20");
        for (int number : model.meshedParts()) {
            model.part(number).ifPresentOrElse(part -> read(part, materials), () -> refuseUndefined(number));
        }
        materials.ignoreUnused();
    }

    private void refuseUndefined(int number) {
        reading.unsupported(
                model.keywords().stream()
                        .filter(keyword -> keyword.isA("ELEMENT"))
                        .findFirst()
                        .orElseThrow()
                        .place(),
                "Part " + number + ", which has elements but no *PART,",
                "Define it with a section and a material. A file that is only a mesh can be a case's shape.");
    }

    private void read(Part part, Materials materials) {
        String name = model.partName(part.number());
        boolean shells = ofShells.contains(name);
        String material = materials.use(part, shells);
        densities.put(name, materials.density(part));
        reading.add(new Item.Section(part.card().place(), name, cells(part.number()), material));
        reading.requireZero(part.card(), 5, "GRAV");
        materials.rigidConstraints(part).ifPresent(card -> rigid.put(part.number(), card));
        if (!part.inertia().isEmpty() && !isRigid(part.number())) {
            reading.unsupported(part.card(), "An inertia for a part that is not rigid", "Use *PART.");
        }
        part.contact().stream()
                .filter(card -> card.real(4) != 0 || card.real(5, 1) != 1)
                .forEach(card -> reading.warn(card, "OPTT or SFT", "Shells touch at their own thickness."));
        Optional<Section> section = model.section(part);
        if (section.isEmpty()) {
            reading.unsupported(
                    part.card(),
                    "A section that is missing, or not of shells or solids,",
                    "Define it, or remove the part.");
        } else if (shells != section.get().card().keyword().has("SHELL")) {
            throw part.card().refusal("the section is for another kind of element.", "Name the right section.");
        } else if (!isRigid(part.number())) {
            grade(section.get(), shells);
        }
        if (model.tapers(part.number())) {
            reading.approximated(part.card(), "A tapered shell", "Each has the mean of its corners' thicknesses.");
        }
    }

    private void grade(Section section, boolean shells) {
        Card card = section.card();
        if (card.keyword().has("TSHELL")) {
            reading.approximated(card.keyword(), "Thick shells become hexahedra that are good in bending.");
            return;
        }
        if (!(shells ? SHELL_FORMS : SOLID_FORMS).contains(section.formulation())) {
            reading.unsupported(
                    card, "ELFORM " + section.formulation(), "Use a plain Lagrangian solid, or a shell that bends.");
        }
        if (!shells) {
            reading.approximated(card.keyword(), "Crumple's solid of the same shape stands in for the formulation.");
            return;
        }
        reading.approximated(
                card.keyword(),
                "Crumple's shell stands in for the formulation. It has five points through its wall, and thins.");
        if (card.real(3) == 1) {
            reading.unsupported(card, "NIP 1", "That makes a membrane. Give 2 or more.");
        }
        if (card.real(5) < 0) {
            reading.unsupported(card, "IRID", "Use a standard rule through the wall.");
        }
        reading.requireZero(section.second(), 4, "NLOC");
        reading.requireZero(section.second(), 5, "MAREA");
    }

    int[] cells(int part) {
        return Objects.requireNonNull(cells.get(model.partName(part))).toArray();
    }

    boolean isRigid(int part) {
        return rigid.containsKey(part);
    }

    /** The card of each rigid part's constraints, by the part's number. */
    Map<Integer, Card> rigid() {
        return rigid;
    }

    double density(CellBlock block) {
        return densities.getOrDefault(block.part(), 0.0);
    }
}
