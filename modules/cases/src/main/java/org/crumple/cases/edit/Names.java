package org.crumple.cases.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.schema.CaseKeys;
import org.crumple.core.parameters.Kind;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Slot;
import org.crumple.core.parameters.Variants;

/** The names of a case's entries, and the values that refer to them. */
final class Names {
    /** A value that names an entry, followed by a group of it or by nothing. */
    record Mention(String path, String suffix) {}

    private Names() {}

    static List<Mention> mentionsOf(Slot entry) {
        List<Mention> mentions = new ArrayList<>();
        Slot.root(CaseKeys.CASE, entry.document()).descendants().forEach(slot -> {
            if (Offers.itemKind(slot.kind()) instanceof Literal.Reference reference) {
                texts(slot).forEach((path, text) -> {
                    if ((reference.collections().contains(entry.parentPath()) && text.equals(entry.key()))
                            || (reference.owners().contains(entry.parentPath())
                                    && text.startsWith(entry.key() + "."))) {
                        mentions.add(
                                new Mention(path, text.substring(entry.key().length())));
                    }
                });
            }
        });
        return mentions;
    }

    /** The entry that has this name in the collection, or in one that a reference could confuse with it. */
    static Optional<Slot> holder(Node document, String collection, String name) {
        Stream<String> rivals = references(CaseKeys.CASE)
                .map(Literal.Reference::collections)
                .filter(collections -> collections.contains(collection))
                .flatMap(List::stream);
        return Stream.concat(Stream.of(collection), rivals)
                .distinct()
                .filter(path -> document.find(path + "." + name).isPresent())
                .flatMap(path -> Slot.root(CaseKeys.CASE, document).find(path + "." + name).stream())
                .findFirst();
    }

    /** The wanted name if it is free, and else that name with the lowest number that makes it so. */
    static String fresh(Node document, String collection, String wanted) {
        String unnumbered = wanted.replaceFirst(" \\d+$", "");
        String stem = unnumbered.substring(0, Math.min(unnumbered.length(), Named.LONGEST_NAME - " 1000".length()));
        return Stream.concat(
                        Stream.of(wanted),
                        IntStream.iterate(2, number -> number + 1).mapToObj(number -> stem + " " + number))
                .filter(name -> holder(document, collection, name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Literal.Reference> references(Kind<?> kind) {
        return switch (kind) {
            case Literal.Reference reference -> Stream.of(reference);
            case ListOf<?> list -> references(list.each());
            case Named<?> named -> references(named.each());
            case Schema<?> schema -> schema.parameters().stream().flatMap(parameter -> references(parameter.kind()));
            case Variants<?> variants -> variants.options().stream().flatMap(Names::references);
            default -> Stream.empty();
        };
    }

    private static Map<String, String> texts(Slot slot) {
        Map<String, String> byPath = new LinkedHashMap<>();
        Node written = slot.written().orElse(null);
        if (written instanceof Node.Text(String text)) {
            byPath.put(slot.path(), text);
        } else if (written instanceof Node.Items(List<Node> items)) {
            for (int index = 0; index < items.size(); index++) {
                if (items.get(index) instanceof Node.Text(String text)) {
                    byPath.put(slot.pathOf(Integer.toString(index)), text);
                }
            }
        }
        return byPath;
    }
}
