package org.crumple.cases.deck.abaqus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Region;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.formats.abaqus.AbaqusModel;
import org.crumple.meshing.formats.abaqus.Card;
import org.crumple.meshing.formats.abaqus.Elements;
import org.crumple.meshing.formats.abaqus.Frame;
import org.crumple.meshing.formats.abaqus.Row;
import org.crumple.meshing.raw.IntList;

/** Reads ties, distributing couplings, equations and point masses. */
final class Constraints {
    private final Reading reading;
    private final AbaqusModel model;
    private final Regions regions;
    private final Bodies bodies;

    private record Term(int[] nodes, int axis, double factor) {}

    Constraints(Reading reading, Regions regions, Bodies bodies) {
        this.reading = reading;
        model = reading.model;
        this.regions = regions;
        this.bodies = bodies;
    }

    void read() {
        reading.each("TIE", this::readTie);
        reading.each("COUPLING", this::readCoupling);
        reading.each("DISTRIBUTINGCOUPLING", this::readCouplingElement);
        reading.each("EQUATION", this::readEquations);
        reading.each("MPC", this::readPins);
        reading.each("MASS", this::readMass);
        reading.each("ROTARYINERTIA", this::readInertia);
    }

    private void readTie(Block block) {
        Card card = block.card();
        for (Row row : card.rows()) {
            reading.items.add(new Item.Tie(
                    row.place(),
                    card.text("NAME"),
                    regions.surface(block.scope(), row.text(0), row.place()),
                    regions.surface(block.scope(), row.text(1), row.place())));
        }
        reading.grader.approximated(
                card, "", "Each node is glued where it is to the nearest face, within Crumple's own reach.");
        if (card.has("NOROTATION") && reading.has("SHELLSECTION")) {
            reading.grader.warn(card, ", NO ROTATION", "Shells are tied as they are without it.");
        }
    }

    private void readCoupling(Block block) {
        Card card = block.option("DISTRIBUTING");
        if (card == null) {
            if (block.options().isEmpty()) {
                throw block.card().refusal("The coupling is of no kind.", "Add *KINEMATIC or *DISTRIBUTING.");
            }
            return;
        }
        Bodies.requireRigid(card, card.rows(), 0);
        Unsupported.choice(card, "WEIGHTINGMETHOD", "UNIFORM");
        if (block.card().has("ORIENTATION") && reading.isCalculix()) {
            throw new Unsupported(block.card(), ", ORIENTATION", "Give its loads in the global axes.");
        }
        reading.items.add(new Item.Coupling(
                block.place(),
                block.card().text("CONSTRAINTNAME"),
                block.referenceNode(),
                regions.surface(block.scope(), block.card().required("SURFACE"), block.place())));
    }

    private void readCouplingElement(Block block) {
        Card card = block.card();
        IntList nodes = new IntList();
        for (Row row : card.rows()) {
            if (row.number(1, 1) != card.row(0).number(1, 1)) {
                throw new Unsupported(card, row.place(), " with unequal weights", "Use *COUPLING on a surface.");
            }
            Arrays.stream(block.scope().nodes(row.text(0), row.place())).forEach(nodes::add);
        }
        for (int reference : pointNodes(block, "DCOUP3D")) {
            reading.items.add(new Item.Coupling(
                    block.place(), card.text("ELSET"), reference, Region.ofNodes("", nodes.toArray())));
        }
    }

    /** Each equation is its count of terms, and then lines of node, freedom and factor. */
    private void readEquations(Block block) {
        Card card = block.card();
        List<Term> terms = new ArrayList<>();
        int count = 0;
        for (Row row : card.rows()) {
            if (count == 0) {
                count = row.integer(0);
                continue;
            }
            for (int field = 0; field < row.size() && terms.size() < count; field += 3) {
                int[] nodes = block.scope().listedNodes(row.text(field), row.place());
                int axis = NodeValues.freedom(card, row, field + 1);
                if (axis > 2 || Arrays.stream(nodes).anyMatch(regions::isRotationNode)) {
                    throw new Unsupported(card, row.place(), " on a rotation", "Use a coupling or a rigid body.");
                }
                terms.add(new Term(nodes, axis, row.number(field + 2, 0)));
            }
            if (terms.size() == count) {
                addEquations(terms, row);
                terms.clear();
                count = 0;
            }
        }
        if (count != 0) {
            throw card.refusal("The last equation lacks some of its terms.", "Correct its count of terms.");
        }
    }

    /** One for each node of the first term. Each other term has as many nodes, or one. */
    private void addEquations(List<Term> terms, Row row) {
        int count = terms.getFirst().nodes().length;
        if (terms.stream().anyMatch(term -> term.nodes().length != 1 && term.nodes().length != count)) {
            throw row.refusal("The sets differ in size.", "Give each set as many nodes as the first, or one.");
        }
        for (int i = 0; i < count; i++) {
            List<Item.Term> own = new ArrayList<>();
            for (Term term : terms) {
                own.add(new Item.Term(term.nodes()[i % term.nodes().length], term.axis(), term.factor()));
            }
            reading.items.add(new Item.Equation(row.place(), own));
        }
    }

    private void readPins(Block block) {
        for (Row row : block.card().rows()) {
            if (!row.word(0).matches("BEAM|PIN|TIE")) {
                throw new Unsupported(
                        block.card(), row.place(), " of type " + Card.quoted(row.text(0)), "Use BEAM, PIN or TIE.");
            }
            if (row.word(0).equals("BEAM")) {
                continue;
            }
            int[] first = block.scope().listedNodes(row.text(1), row.place());
            int[] second = block.scope().listedNodes(row.text(2), row.place());
            if (row.word(0).equals("TIE")
                    && Arrays.stream(first).anyMatch(regions::turns)
                    && Arrays.stream(second).anyMatch(regions::turns)) {
                throw new Unsupported(block.card(), row.place(), " that ties rotations", "Use BEAM or *TIE.");
            }
            for (int axis = 0; axis < 3; axis++) {
                addEquations(List.of(new Term(first, axis, 1), new Term(second, axis, -1)), row);
            }
        }
    }

    private void readMass(Block block) {
        Unsupported.choice(block.card(), "TYPE", "ISOTROPIC");
        Region nodes = Region.ofNodes(block.scope().qualified(block.card().text("ELSET")), pointNodes(block, "MASS"));
        reading.items.add(
                new Item.Mass(block.place(), nodes, block.card().row(0).number(0)));
    }

    /** The line gives the tensor's xx, yy, zz, xy, xz and yz, which turn with the instance. */
    private void readInertia(Block block) {
        Row row = block.card().row(0);
        Frame frame = block.scope().frame();
        Vec3[] axes = {frame.x(), frame.y(), frame.z()};
        int[][] fields = {{0, 3, 4}, {3, 1, 5}, {4, 5, 2}};
        Vec3 moments = Vec3.ZERO;
        Vec3 products = Vec3.ZERO;
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                Vec3 left = axes[i].times(row.number(fields[i][j], 0));
                Vec3 right = axes[j];
                moments = moments.plus(new Vec3(left.x() * right.x(), left.y() * right.y(), left.z() * right.z()));
                products = products.plus(new Vec3(left.x() * right.y(), left.y() * right.z(), left.x() * right.z()));
            }
        }
        for (int node : pointNodes(block, "ROTARYI")) {
            String body = bodies.nameOfReference(node);
            if (body == null) {
                throw new Unsupported(
                        block.card(), " off a rigid body", "Put it on the reference node of a rigid body.");
            }
            reading.items.add(new Item.Inertia(block.place(), body, 0, null, moments, products));
        }
    }

    private int[] pointNodes(Block block, String type) {
        Elements elements = model.elements();
        int[] members = block.elements();
        if (Arrays.stream(members)
                .anyMatch(element -> !elements.group(element).name().equals(type))) {
            throw block.card().refusal("The set has elements that are not of type " + type + ".", "Correct ELSET.");
        }
        return Arrays.stream(members).map(element -> elements.nodes(element)[0]).toArray();
    }
}
