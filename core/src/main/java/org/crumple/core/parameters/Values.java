package org.crumple.core.parameters;

import java.util.Map;
import java.util.Optional;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;

/** The values of one object's parameters, each already checked against its declaration. */
public final class Values {
    private final Cursor cursor;
    private final Map<String, Object> byKey;

    Values(Cursor cursor, Map<String, Object> byKey) {
        this.cursor = cursor;
        this.byKey = byKey;
    }

    /** The value of a parameter that is required or has a default. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow();
    }

    @SuppressWarnings("unchecked") // The value under a parameter's key was read by that parameter's kind.
    public <T> Optional<T> find(Parameter<T> parameter) {
        return Optional.ofNullable((T) byKey.get(parameter.key()));
    }

    /** That of the object as a whole. */
    public Place place() {
        return cursor.place();
    }

    public void warn(Parameter<?> parameter, String message, String remedy) {
        cursor.warnings().warning(cursor.placeOf(parameter.key()), message, remedy);
    }

    /** An error at a parameter, for the caller to throw. */
    public InputException refuse(Parameter<?> parameter, String message, String remedy) {
        return new InputException(cursor.placeOf(parameter.key()), message, remedy);
    }
}
