package org.crumple.core.findings;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that was probably meant. */
public final class Spelling {
    private static final int LONGEST_WORD = 80;
    private static final int MOST_LISTED = 20;

    private Spelling() {}

    /** A remedy for an unknown word: the nearest known one if any is near, and otherwise the list. */
    public static String remedy(String word, Collection<String> known) {
        if (known.isEmpty()) {
            return "None is defined.";
        }
        String listed = String.join(", ", known.stream().limit(MOST_LISTED).toList());
        return nearest(word, known)
                .map(near -> "Did you mean \"" + near + "\"?")
                .orElse("Use one of: " + listed + (known.size() > MOST_LISTED ? " and others." : "."));
    }

    /** The nearest known word, if it differs in at most a third of its letters or one word holds the other. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        if (word.length() > LONGEST_WORD) {
            return Optional.empty();
        }
        String typed = word.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(candidate -> resembles(typed, candidate.toLowerCase(Locale.ROOT)))
                .min(Comparator.comparingInt(candidate -> edits(typed, candidate.toLowerCase(Locale.ROOT))));
    }

    private static boolean resembles(String typed, String candidate) {
        boolean held = Math.min(typed.length(), candidate.length()) >= 4
                && (candidate.contains(typed) || typed.contains(candidate));
        return held || 3 * edits(typed, candidate) <= Math.max(typed.length(), candidate.length());
    }

    /** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
                cost[i][j] = Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
