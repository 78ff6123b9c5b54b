package org.crumple.results;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;

/** The names in a run folder, and what its readers share. */
final class RunFiles {
    static final String SUMMARY = "summary.json";
    static final String HISTORY = "history.csv";
    static final String FRAME_INDEX = "frames.pvd";
    static final String FRAMES = "frames";
    static final String LOG = "run.log";
    static final String CHECKPOINT = "checkpoint.bin";
    static final String ORIGIN = ".crumple-case";
    static final List<String> FIXED = List.of(SUMMARY, HISTORY, FRAME_INDEX, LOG, CHECKPOINT);
    static final int MAX_BYTES = 1 << 30;

    private static final Pattern FRAME = Pattern.compile(FRAMES + "/frame-\\d{5,9}\\.vtu");

    private RunFiles() {}

    static String frame(int index) {
        return String.format(Locale.ROOT, "%s/frame-%05d.vtu", FRAMES, index);
    }

    static boolean isFrame(String name) {
        return FRAME.matcher(name).matches();
    }

    static void requireFormat(Place place, int found, int known) {
        if (found != known) {
            throw new InputException(
                    place,
                    "The file is in format " + found + ", and this version of Crumple reads format " + known + ".",
                    "Open it with the version that wrote it.");
        }
    }

    static InputException damaged(Place place, String what) {
        return new InputException(
                place,
                "The file is damaged, or is not " + what + ".",
                "Restore it from a copy, or run the case again.");
    }
}
