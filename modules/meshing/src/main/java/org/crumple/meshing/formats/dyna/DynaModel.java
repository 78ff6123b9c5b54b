package org.crumple.meshing.formats.dyna;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;

/** A keyword file's mesh and keywords, and what the numbers on its cards refer to. */
public final class DynaModel {
    private final KeywordFile file;
    private final Elements elements = new Elements();
    private final Sets sets;
    private final Map<Sets.Key, String> setNames = new HashMap<>();
    private final RawMesh mesh;

    private DynaModel(Path path) {
        file = new KeywordFile(path);
        file.keywords().forEach(elements::readDefinitions);
        file.keywords().forEach(elements::readElements);
        sets = new Sets(file.keywords(), elements);
        Map<String, Kind> taken = new HashMap<>();
        sets.all().forEach((key, keyword) -> addSet(key, keyword, taken));
        mesh = elements.builder.build();
    }

    public static DynaModel read(Path file) {
        try {
            return new DynaModel(file);
        } catch (InputException e) {
            throw e.at(Place.of(file.toString()));
        }
    }

    /** Sets of different kinds of element that share a title are one set, and so may a set of nodes share it. */
    private void addSet(Sets.Key key, Keyword keyword, Map<String, Kind> taken) {
        Kind kind = key.kind();
        Cards cards = keyword.cards();
        String title = cards.title();
        String name = title.isEmpty() ? kind.word() + " set " + key.number() : title;
        boolean ofNodes = kind == Kind.NODE || kind == Kind.SEGMENT;
        for (Kind other; (other = taken.putIfAbsent(ofNodes + name, kind)) != null; name += " " + key.number()) {
            if (other != kind && other.isElement() && kind.isElement()) {
                break;
            }
        }
        setNames.put(key, name);
        RawMeshBuilder builder = elements.builder;
        for (int member : sets.members(key, cards.next())) {
            if (ofNodes) {
                builder.addToNodeSet(name, member);
            } else if (kind != Kind.PART) {
                builder.addToCellSet(name, member);
            } else if (hasElements(member)) {
                for (IntList cells : members(member).cells.values()) {
                    for (int cell : cells.toArray()) {
                        builder.addToCellSet(name, cell);
                    }
                }
            }
        }
    }

    public RawMesh mesh() {
        return mesh;
    }

    /** In the order read, with those of included files in their place. */
    public List<Keyword> keywords() {
        return file.keywords();
    }

    /** Where each encrypted block starts. What they hold is left out. */
    public List<Place> encrypted() {
        return file.encrypted();
    }

    /** Whether a keyword makes a set in a form that is read. */
    public static boolean isSet(Keyword keyword) {
        return Sets.kindOf(keyword) != null;
    }

    /** The index of the node that a field names. */
    public int node(Card card, int field) {
        return elements.numbering(Kind.NODE).index(card, card.integer(field));
    }

    /** The code, from 0 to 7, of the translations or rotations that a node's own card holds. */
    public int constraint(int node, boolean rotations) {
        int both = elements.constraints.get(node);
        return rotations ? both / 8 : both % 8;
    }

    /** The indices of a node set's nodes, four of them for each of a segment set's segments, or a part set's numbers. */
    public int[] set(Kind kind, int number, Card user) {
        return sets.members(new Sets.Key(kind, number), user);
    }

    /** What the mesh calls a set. */
    public String setName(Kind kind, int number, Card user) {
        set(kind, number, user);
        return Objects.requireNonNull(setNames.get(new Sets.Key(kind, number)));
    }

    public int[] nodesInBox(int number, Card user) {
        return sets.nodesInBox(number, user);
    }

    /** Those that {@code *PART} defines, with or without elements. */
    public Collection<Part> parts() {
        return elements.parts.values();
    }

    public Optional<Part> part(int number) {
        return Optional.ofNullable(elements.parts.get(number));
    }

    public Optional<Section> section(Part part) {
        return Optional.ofNullable(elements.sections.get(part.card().label(1)));
    }

    /** The numbers of the parts that have elements, rising. The methods below take only these. */
    public Set<Integer> meshedParts() {
        return elements.members.keySet();
    }

    public boolean hasElements(int part) {
        return elements.members.containsKey(part);
    }

    /** What the mesh calls a part. */
    public String partName(int part) {
        return members(part).name;
    }

    public int[] nodesOfPart(int part) {
        return members(part).nodes.toSet();
    }

    /** Whether any of a part's shells is thicker at one corner than at another. The mesh has the mean. */
    public boolean tapers(int part) {
        return members(part).tapers;
    }

    private Elements.Members members(int part) {
        return Objects.requireNonNull(elements.members.get(part));
    }
}
