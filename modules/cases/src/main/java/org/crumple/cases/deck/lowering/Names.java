package org.crumple.cases.deck.lowering;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Hands out names that a case can hold, each once, and as near as may be to the deck's. */
final class Names {
    /** A case allows 60 characters, and a number may have to follow. */
    private static final int LONGEST = 52;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    /** Without the characters that a name may not hold. */
    static String plain(String wish) {
        return wish.replaceAll("[.=\\[\\]\"\\p{Cntrl}]", "_")
                .replaceAll("\\s+", " ")
                .strip();
    }

    /** Names that differ only in case count as the same, since some become the names of files. */
    String claim(String wish, String otherwise) {
        String plain = plain(wish);
        String stem = plain.isEmpty()
                ? otherwise
                : plain.substring(0, Math.min(plain.length(), LONGEST)).strip();
        String name = stem;
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
            name = stem + " " + (repeats.merge(stem, 1, Integer::sum) + 1);
        }
        return name;
    }
}
