package org.crumple.material.catalogue;

import java.util.List;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Spelling;

/** The materials that ship with Crumple. One is verified only if every constant was seen at the source that it names. */
public final class Catalogue {
    public static final List<CatalogueEntry> ALL = Stream.of(Family.values())
            .flatMap(family -> family.entries().stream())
            .toList();

    private Catalogue() {}

    /** The entry of that name, or an {@link InputException}. */
    public static CatalogueEntry named(String name) {
        return ALL.stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The catalogue has no \"" + name + "\".",
                        Spelling.remedy(
                                name, ALL.stream().map(CatalogueEntry::name).toList())));
    }
}
