package org.crumple.core.findings;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects findings in order and without repeats, so that one pass reports every fault. */
public final class Findings {
    private final Set<Finding> found = new LinkedHashSet<>();

    public void add(Finding finding) {
        found.add(finding);
    }

    public void error(Place place, String message, String remedy) {
        add(Finding.error(place, message, remedy));
    }

    public void warning(Place place, String message, String remedy) {
        add(Finding.warning(place, message, remedy));
    }

    /** Does some work that may refuse its input. A refusal is recorded, at the given place if it names none. */
    public <T> Optional<T> attempt(Place place, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException refusal) {
            found.addAll(refusal.at(place).findings());
            return Optional.empty();
        }
    }

    public List<Finding> all() {
        return List.copyOf(found);
    }

    public void throwIfErrors() {
        if (found.stream().anyMatch(Finding::isError)) {
            throw new InputException(all());
        }
    }
}
