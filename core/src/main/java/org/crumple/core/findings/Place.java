package org.crumple.core.findings;

/**
 * Where something is in an input.
 *
 * @param file a file's name as the user gave it, or the option that supplied the value; empty if there is none
 * @param line from 1; 0 if unknown
 * @param column from 1; 0 if unknown
 * @param key a dotted path such as {@code parts.tube.mesh.size}; empty if there is none
 */
public record Place(String file, int line, int column, String key) {
    public static final Place NOWHERE = new Place("", 0, 0, "");

    public static Place of(String file) {
        return new Place(file, 0, 0, "");
    }

    public static Place of(String file, int line) {
        return new Place(file, line, 0, "");
    }

    /** As compilers write it: {@code case.json:12:5: test.stroke}. */
    @Override
    public String toString() {
        String position = file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
        return position.isEmpty() || key.isEmpty() ? position + key : position + ": " + key;
    }
}
