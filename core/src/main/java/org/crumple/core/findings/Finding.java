package org.crumple.core.findings;

import java.util.Locale;

/**
 * One thing that is wrong or doubtful.
 *
 * @param message whole sentences that give the offending value
 * @param remedy what to do about it; may be empty
 */
public record Finding(Severity severity, Place place, String message, String remedy) {
    public static Finding error(Place place, String message, String remedy) {
        return new Finding(Severity.ERROR, place, message, remedy);
    }

    public static Finding warning(Place place, String message, String remedy) {
        return new Finding(Severity.WARNING, place, message, remedy);
    }

    public static Finding note(Place place, String message, String remedy) {
        return new Finding(Severity.NOTE, place, message, remedy);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        String where = place.toString();
        return severity.name().toLowerCase(Locale.ROOT) + ": " + (where.isEmpty() ? "" : where + ": ") + message
                + (remedy.isEmpty() ? "" : " " + remedy);
    }
}
