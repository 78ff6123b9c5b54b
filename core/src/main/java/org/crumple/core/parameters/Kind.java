package org.crumple.core.parameters;

/** What a parameter holds. The set is closed, so that an editor or a reference page can cover every kind. */
public sealed interface Kind<T> permits Numeric, Literal, ListOf, Named, Schema, Variants {
    /** Checks a value and gives its meaning, or throws an {@link org.crumple.core.findings.InputException}. */
    T read(Cursor cursor);

    /** What may be written, in a few words. */
    String describe();
}
