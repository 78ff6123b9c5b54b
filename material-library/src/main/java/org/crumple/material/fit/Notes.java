package org.crumple.material.fit;

import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/** Where the choices and doubts about one file go. */
record Notes(Place place, Findings findings) {
    void note(String message, String remedy) {
        findings.add(Finding.note(place, message, remedy));
    }

    void warn(String message, String remedy) {
        findings.warning(place, message, remedy);
    }

    InputException refuse(String message, String remedy) {
        return new InputException(place, message, remedy);
    }

    static String stress(double pascals) {
        return Display.format(pascals, Dimension.STRESS);
    }
}
