package org.crumple.meshing.formats;

import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.Place;
import org.crumple.meshing.raw.CellType;

/** Tells a user, once each, what a reader simplified or left out of a file. */
record Notes(Place place, Findings findings) {
    void add(String message) {
        findings.add(Finding.note(place, message, ""));
    }

    void warn(String message, String remedy) {
        findings.warning(place, message, remedy);
    }

    void droppedNodes(int listed, CellType kept) {
        add("Elements of " + listed + " nodes are read as " + kept.key() + ", without their other nodes.");
    }
}
