package org.crumple.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crumple.results.GrowingFile;

/**
 * Follows a {@link RunLog} for the reasons to doubt the run: those raised so far while it goes on, and those of its
 * closing lines once it is over. The warnings of the case's own check, which open the log, are left out.
 */
public final class LoggedWarnings {
    private static final Pattern CLOSING = Pattern.compile("(?:finished|failed|cancelled) after \\d.*");

    /** The second group is the message and its remedy, without any place in a file. */
    private static final Pattern WARNING = Pattern.compile("(so far, )?warning: (?:.*:\\d+:\\d+: [^:]*: )?(.*)");

    private final List<String> warnings = new ArrayList<>();
    private boolean closed;

    /** Takes the log's next lines, and returns all the warnings that stand. */
    public List<String> after(GrowingFile.Addition addition) {
        if (addition.fromStart()) {
            begin(false);
        }
        addition.text().lines().forEach(this::read);
        return List.copyOf(warnings);
    }

    /** The message and remedy of a line of the log, if it is a warning. */
    public static Optional<String> messageOf(String line) {
        Matcher warning = WARNING.matcher(line);
        return warning.matches() ? Optional.of(warning.group(2)) : Optional.empty();
    }

    private void read(String line) {
        Matcher warning = WARNING.matcher(line);
        if (CLOSING.matcher(line).matches()) {
            begin(true);
        } else if (line.startsWith("Resumed from ")) {
            begin(false);
        } else if (warning.matches() && (closed || warning.group(1) != null)) {
            warnings.add(warning.group(2));
        }
    }

    private void begin(boolean closing) {
        warnings.clear();
        closed = closing;
    }
}
