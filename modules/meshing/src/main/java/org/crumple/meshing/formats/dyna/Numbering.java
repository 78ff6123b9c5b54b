package org.crumple.meshing.formats.dyna;

import java.util.Arrays;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.NumberIndex;

/** The numbers that a deck gives to things of one kind, and the index that each stands for. */
final class Numbering {
    private final Kind kind;
    private final NumberIndex indices = new NumberIndex();
    private final IntList numbers = new IntList();
    private int[] sorted = {};

    Numbering(Kind kind) {
        this.kind = kind;
    }

    void add(Card card, int number, int index) {
        if (number <= 0) {
            throw card.refusal("a " + kind.word() + " needs a number above 0.", "Correct the card.");
        }
        if (indices.putIfAbsent(number, index) != NumberIndex.ABSENT) {
            throw card.refusal(kind.word() + " " + number + " is defined twice.", "Renumber one of them.");
        }
        numbers.add(number);
    }

    boolean has(int number) {
        return indices.get(number) != NumberIndex.ABSENT;
    }

    int index(Card card, int number) {
        int index = indices.get(number);
        if (index == NumberIndex.ABSENT) {
            throw card.refusal(
                    "there is no " + kind.word() + " " + number + ".", "Define it, or include the file that does.");
        }
        return index;
    }

    /** The numbers in use from the first to the last, rising. */
    int[] between(int first, int last) {
        if (sorted.length != numbers.size()) {
            sorted = numbers.toSet();
        }
        int from = Arrays.binarySearch(sorted, first);
        int to = Arrays.binarySearch(sorted, last);
        int start = from < 0 ? -from - 1 : from;
        return Arrays.copyOfRange(sorted, start, Math.max(start, to < 0 ? -to - 1 : to + 1));
    }
}
