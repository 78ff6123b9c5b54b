package org.crumple.cases.draft;

import java.util.List;
import java.util.Optional;
import org.crumple.cases.schema.CaseKeys;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.parameters.Cursor;
import org.crumple.core.parameters.Kind;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Variants;

/** The declarations that a draft draws on. */
final class Declared {
    static final Schema<?> PART =
            (Schema<?>) ((Named<?>) key(CaseKeys.CASE, "parts").kind()).each();
    static final Variants<?> SHAPE = (Variants<?>) key(PART, "shape").kind();
    static final Schema<?> MESH = (Schema<?>) key(PART, "mesh").kind();
    static final Variants<?> TEST = (Variants<?>) key(CaseKeys.CASE, "test").kind();

    private Declared() {}

    static Parameter<?> key(Schema<?> schema, String key) {
        return schema.parameters().stream()
                .filter(parameter -> parameter.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    static Parameter<?> loading(TestKind kind, String key) {
        return key(option(TEST, kind.type), key);
    }

    static Schema<?> option(Variants<?> variants, String name) {
        return variants.options().get(names(variants).indexOf(name));
    }

    static List<String> names(Variants<?> variants) {
        return variants.options().stream().map(Schema::name).toList();
    }

    /** The meaning of a value; empty if it has a fault, which the check of the whole case then reports. */
    static Optional<Object> meaning(Kind<?> kind, Node value) {
        try {
            return Optional.of(kind.read(Cursor.atRoot(value, _ -> Place.NOWHERE, new Findings())));
        } catch (InputException _) {
            return Optional.empty();
        }
    }
}
