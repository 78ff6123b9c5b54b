package org.crumple.cases.assembly;

import java.util.Map;
import java.util.Objects;

/** Follows a name that the reader has already checked. */
final class Lookup {
    private Lookup() {}

    static <T> T in(Map<String, T> map, String name) {
        return Objects.requireNonNull(map.get(name), name);
    }
}
