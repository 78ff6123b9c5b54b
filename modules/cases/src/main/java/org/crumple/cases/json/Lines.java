package org.crumple.cases.json;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crumple.core.findings.Place;

/** Turns offsets in a file's text into lines and columns. */
record Lines(String file, int[] starts) {
    static Lines of(String file, String text) {
        return new Lines(
                file,
                IntStream.rangeClosed(0, text.length())
                        .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
                        .toArray());
    }

    Place place(int offset, String key) {
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Place(file, line + 1, offset - starts[line] + 1, key);
    }
}
