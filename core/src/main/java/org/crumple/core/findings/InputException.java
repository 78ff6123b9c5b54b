package org.crumple.core.findings;

import java.util.List;
import java.util.stream.Collectors;

/** The user's input cannot be used. At least one of the findings is an error. */
public final class InputException extends RuntimeException {
    private final List<Finding> findings;

    public InputException(List<Finding> findings) {
        super(findings.stream().map(Finding::toString).collect(Collectors.joining("\n")));
        this.findings = List.copyOf(findings);
    }

    public InputException(Place place, String message, String remedy) {
        this(List.of(Finding.error(place, message, remedy)));
    }

    /** For code that does not know where its input came from; a caller that does uses {@link #at}. */
    public InputException(String message, String remedy) {
        this(Place.NOWHERE, message, remedy);
    }

    public List<Finding> findings() {
        return findings;
    }

    /** The same findings, with this place for those that had none. */
    public InputException at(Place place) {
        return new InputException(findings.stream()
                .map(found -> found.place().equals(Place.NOWHERE)
                        ? new Finding(found.severity(), place, found.message(), found.remedy())
                        : found)
                .toList());
    }
}
