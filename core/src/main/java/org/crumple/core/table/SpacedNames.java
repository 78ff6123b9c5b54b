package org.crumple.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Finds where names end in a line in which spaces stand both between the names and inside them. */
final class SpacedNames {
    private SpacedNames() {}

    /** The first way of splitting the line that gives so many names. */
    static Optional<List<String>> split(String line, int count) {
        List<String> words = Separator.SPACES.split(line);
        List<String> bracketed = join(
                words,
                (name, word) -> isOpen(name)
                        || ((word.startsWith("(") || word.startsWith("[")) && !LabUnits.isBracketed(name)));
        List<String> withUnits = join(bracketed, (name, word) -> lacksUnit(name) && LabUnits.isUnit(word));
        return Stream.of(
                        Separator.TAB.split(line.strip().replaceAll("\\s{2,}+", "\t")),
                        bracketed,
                        withUnits,
                        join(withUnits, (name, _) -> lacksUnit(name)),
                        join(withUnits, (name, word) -> lacksUnit(name) && !startsName(word)),
                        Separator.COMMA.split(line),
                        Separator.SEMICOLON.split(line))
                .filter(names -> names.size() == count)
                .findFirst();
    }

    private static List<String> join(List<String> words, BiPredicate<String, String> continues) {
        List<String> names = new ArrayList<>();
        for (String word : words) {
            boolean joins = !names.isEmpty() && continues.test(names.getLast(), word);
            names.add(joins ? names.removeLast() + " " + word : word);
        }
        return names;
    }

    private static boolean isOpen(String name) {
        return name.lastIndexOf('(') > name.lastIndexOf(')') || name.lastIndexOf('[') > name.lastIndexOf(']');
    }

    private static boolean lacksUnit(String name) {
        return Label.of(name).unit().isEmpty();
    }

    private static boolean startsName(String word) {
        return !word.isEmpty() && Character.isUpperCase(word.charAt(0));
    }
}
