package org.crumple.results;

/** A row or frame was refused, and nothing of it written, because it holds a NaN or an infinity. */
public final class NotFiniteException extends ArithmeticException {
    NotFiniteException(String quantity) {
        super("\"" + quantity + "\" is no longer a finite number.");
    }
}
