package org.crumple.cases.deck.abaqus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crumple.cases.deck.Item;
import org.crumple.meshing.formats.abaqus.Card;
import org.crumple.meshing.formats.abaqus.Elements;
import org.crumple.meshing.formats.abaqus.Row;
import org.crumple.meshing.formats.abaqus.Scope;
import org.crumple.meshing.raw.IntList;
import org.jspecify.annotations.Nullable;

/** Gives elements their materials, and grades their types. */
final class Sections {
    private static final Pattern SOLID = Pattern.compile("C3D(4|6|8[IR]?|10M?|20R?)H?|C3D10(HS|I)|SC8R");
    private static final Pattern SHELL = Pattern.compile("S3(R|RS)?|STRI3|S4(R|R5|RS|RSW)?");
    private static final Pattern RIGID = Pattern.compile("R3D[34]");
    private static final Pattern POINT = Pattern.compile("MASS|ROTARYI|DCOUP3D");

    private final Reading reading;
    private final Elements elements;
    private final @Nullable Block[] sectionOf;
    private final Map<Block, String> names = new LinkedHashMap<>();
    private final List<Block> sections = new ArrayList<>();

    /** As in CalculiX, the last section of an element holds. */
    Sections(Reading reading) {
        this.reading = reading;
        elements = reading.model.elements();
        sectionOf = new Block[elements.size()];
        reading.each("SOLIDSECTION|SHELLSECTION", this::read);
        Map<Scope, Long> counts = sections.stream().collect(Collectors.groupingBy(Block::scope, Collectors.counting()));
        for (Block section : sections) {
            Scope scope = section.scope();
            boolean alone = !scope.name().isEmpty() && counts.getOrDefault(scope, 0L) == 1;
            names.put(
                    section,
                    alone ? scope.name() : scope.qualified(section.card().text("ELSET")));
        }
        reading.each(
                "SECTIONCONTROLS",
                block -> reading.grader.approximated(
                        block.card(), "", "The elements keep their own control of hourglassing and distortion."));
    }

    private void read(Block section) {
        Card card = section.card();
        for (int element : section.elements()) {
            sectionOf[element] = section;
        }
        sections.add(section);
        if (card.has("COMPOSITE") || card.has("NODALTHICKNESS")) {
            return;
        }
        card.required("MATERIAL");
        if (card.keyword().equals("SHELLSECTION")) {
            if (!(card.row(0).number(0) > 0)) {
                throw card.row(0).unexpected(0, "a thickness above 0");
            }
            if (card.has("OFFSET") && Row.parse(card.text("OFFSET")) != 0) {
                reading.grader.warn(card, ", OFFSET", "The nodes are taken to lie in the middle of the wall.");
            }
            if (card.has("POISSON")
                    || card.has("SECTIONINTEGRATION")
                    || card.row(0).integer(1, 5) != 5) {
                reading.grader.approximated(card, "", "The shells keep their own rule through the thickness.");
            }
        }
    }

    /** The part that an element's cell is in, given the rigid body that has it; null if it makes no cell. */
    @Nullable
    String partOf(int element, @Nullable String body) {
        if (elements.type(element).dimension() == 0) {
            return null;
        }
        Block section = sectionOf[element];
        return body != null ? body : section == null ? "" : names.get(section);
    }

    /** The key of an element's material, or nothing. */
    String materialOf(int element) {
        Block section = sectionOf[element];
        return section == null ? "" : section.card().word("MATERIAL", "");
    }

    /** Those that some element has. */
    Map<Block, IntList> members() {
        Map<Block, IntList> members = new LinkedHashMap<>();
        for (int element = 0; element < sectionOf.length; element++) {
            Block section = sectionOf[element];
            if (section != null && elements.type(element).dimension() > 0) {
                members.computeIfAbsent(section, _ -> new IntList()).add(element);
            }
        }
        return members;
    }

    void addItems(int[] cells, Bodies bodies) {
        Map<String, Block> materials = reading.byName("MATERIAL");
        Map<Block, IntList> members = members();
        for (Block section : sections) {
            IntList own = members.get(section);
            if (own != null && section.card().has("MATERIAL")) {
                Block material = materials.get(section.card().word("MATERIAL", ""));
                if (material == null) {
                    throw Reading.undefined(
                            section.place(), "material", section.card().text("MATERIAL"));
                }
                reading.items.add(new Item.Section(
                        section.place(),
                        names.getOrDefault(section, ""),
                        Arrays.stream(own.toArray())
                                .map(element -> cells[element])
                                .sorted()
                                .toArray(),
                        material.card().text("NAME")));
            }
        }
        Set<List<Object>> seen = new HashSet<>();
        for (int element = 0; element < sectionOf.length; element++) {
            Elements.Group group = elements.group(element);
            Block section = sectionOf[element];
            String kind = section == null ? "" : section.card().keyword();
            boolean rigid = bodies.nameOfElement(element) != null;
            if (seen.add(List.of(group.card(), kind, rigid))) {
                reading.grader.attempt(() -> grade(group, kind, rigid));
            }
        }
    }

    private void grade(Elements.Group group, String section, boolean rigid) {
        Card card = group.card();
        String type = group.name();
        String feature = ", TYPE=" + type;
        boolean solid = SOLID.matcher(type).matches();
        if (POINT.matcher(type).matches() || (rigid && RIGID.matcher(type).matches())) {
            return;
        }
        if (RIGID.matcher(type).matches()) {
            throw new Unsupported(card, feature + " outside a rigid body", "Name the elements in a *RIGID BODY.");
        }
        if (!solid && !SHELL.matcher(type).matches()) {
            if (section.isEmpty() && !rigid && type.matches("CPS\\d|T3D\\d") && !sections.isEmpty()) {
                reading.grader.report.ignoredWithWarning(
                        card.place(), card.title() + feature, "They have no section, so they only mark a boundary.");
                return;
            }
            throw new Unsupported(card, feature, remedy(group));
        }
        if (rigid) {
            return;
        }
        String wanted = solid && !type.equals("SC8R") ? "SOLID" : "SHELL";
        if (!section.equals(wanted + "SECTION") && reading.has("STEP")) {
            throw new Unsupported(card, feature + " without a *" + wanted + " SECTION", "Give every element one.");
        }
        if (type.equals("C3D8") && reading.isCalculix()) {
            reading.grader.approximated(
                    card, feature, "It has one pressure, as in Abaqus, and so is a little softer than CalculiX's.");
        } else if (!type.matches("C3D(4|6|8|10|20R?)")) {
            reading.grader.approximated(card, feature, "It is solved as Crumple's own " + counterpart(group) + ".");
        }
    }

    private static String counterpart(Elements.Group group) {
        if (group.type().dimension() == 2) {
            return "shell";
        }
        return group.name().matches("C3D8IH?|SC8R")
                ? "hexahedron that bends as well"
                : group.type().key();
    }

    private static String remedy(Elements.Group group) {
        if (group.name().matches(".*AX.*")) {
            return "Crumple solves in three dimensions and has no axisymmetric elements. Revolve the mesh into a sector of solids.";
        }
        if (group.name().matches("CP[SE].*|.*2D.*")) {
            return "Crumple solves in three dimensions and has no plane elements. Extrude the mesh into a layer of solids.";
        }
        return "Use C3D4, C3D6, C3D8, C3D10 or C3D20 solids, or S3 or S4 shells.";
    }
}
