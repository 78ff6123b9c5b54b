package org.crumple.engine.model;

import java.util.List;
import java.util.Set;

/**
 * Which bodies and tools can touch. Those that cannot pass through each other.
 *
 * @param exceptions pairs of names, in either order, for which the opposite of {@code everywhere} holds
 */
public record ContactScope(boolean everywhere, Set<List<String>> exceptions) {
    public static final ContactScope EVERYWHERE = new ContactScope(true, Set.of());

    /** Equal names mean self-contact. */
    public boolean meet(String first, String second) {
        return everywhere
                != (exceptions.contains(List.of(first, second)) || exceptions.contains(List.of(second, first)));
    }
}
