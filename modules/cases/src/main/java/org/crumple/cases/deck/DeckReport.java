package org.crumple.cases.deck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;

/**
 * What became of each keyword of a deck. Entries that say the same are counted, and keep the place of the first, so leave
 * numbers that differ from card to card out of the sentences. A subject is a keyword, such as {@code *CONTACT PAIR}.
 */
public final class DeckReport {
    /** Beyond this many different entries of a grade, the rest are counted together. */
    private static final int MOST_OF_A_GRADE = 200;

    private static final int WIDEST_LINE = 110;

    private final Map<Key, Entry> entries = new LinkedHashMap<>();
    private final Map<Grade, Integer> listed = new EnumMap<>(Grade.class);

    public enum Grade {
        /** It would change the physics, and stops the run. */
        UNSUPPORTED,
        APPROXIMATED,
        IGNORED,
        USED
    }

    /**
     * One line of the report.
     *
     * @param detail whole sentences; may be empty
     * @param warns whether a run repeats it as a warning
     */
    public record Entry(Grade grade, String subject, String detail, boolean warns, Place first, int count) {}

    private record Key(Grade grade, String subject, String detail) {}

    public void used(Place place, String subject) {
        add(Grade.USED, place, subject, "", false);
    }

    /** Done in another way, whose answer should be close. */
    public void approximated(Place place, String subject, String how) {
        add(Grade.APPROXIMATED, place, subject, how, false);
    }

    /** Done in another way, whose answer may differ enough to warn of. */
    public void approximatedWithWarning(Place place, String subject, String how) {
        add(Grade.APPROXIMATED, place, subject, how, true);
    }

    /** Of no effect on the physics, as with a request for output. */
    public void ignored(Place place, String subject, String why) {
        add(Grade.IGNORED, place, subject, why, false);
    }

    /** Of a small effect on the physics, as with thermal expansion in an adiabatic step. */
    public void ignoredWithWarning(Place place, String subject, String why) {
        add(Grade.IGNORED, place, subject, why, true);
    }

    /** Reading should go on, so that all such keywords are listed at once. */
    public void unsupported(Place place, String subject, String remedy) {
        add(Grade.UNSUPPORTED, place, subject, remedy, false);
    }

    /** The gravest first, and otherwise as they were met. */
    public List<Entry> entries() {
        return entries.values().stream()
                .sorted(Comparator.comparing(Entry::grade))
                .toList();
    }

    /** An error for what is unsupported, and a warning for each entry that warns. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (Entry entry : entries()) {
            String message = counted(entry) + " is " + word(entry.grade) + ".";
            if (entry.grade == Grade.UNSUPPORTED) {
                findings.add(Finding.error(entry.first, message, entry.detail));
            } else if (entry.warns) {
                findings.add(Finding.warning(entry.first, message, entry.detail));
            }
        }
        return findings;
    }

    public void throwIfUnsupported() {
        if (listed.containsKey(Grade.UNSUPPORTED)) {
            throw new InputException(findings());
        }
    }

    /** A paragraph for each grade. Files are named without their folders. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (Grade grade : Grade.values()) {
            List<Entry> graded =
                    entries().stream().filter(entry -> entry.grade == grade).toList();
            if (graded.isEmpty() && grade == Grade.UNSUPPORTED) {
                continue;
            }
            text.append(grade.name().charAt(0)).append(word(grade).substring(1)).append(':');
            if (graded.isEmpty()) {
                text.append(" nothing");
            } else if (grade == Grade.USED) {
                graded.forEach(entry -> appendWrapped(text, counted(entry), entry.equals(graded.getFirst())));
            } else {
                graded.forEach(entry -> text.append("\n  ").append(line(entry)));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static void appendWrapped(StringBuilder text, String item, boolean first) {
        boolean fits = text.length() - text.lastIndexOf("\n") + item.length() < WIDEST_LINE;
        text.append(first ? "" : ",").append(first || !fits ? "\n  " : " ").append(item);
    }

    private static String line(Entry entry) {
        String file = entry.first.file();
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        String where = Place.of(name, entry.first.line()).toString();
        return (where.isEmpty() ? "" : where + ": ") + counted(entry) + (". " + entry.detail).stripTrailing();
    }

    private static String counted(Entry entry) {
        return entry.subject + (entry.count > 1 ? " (" + entry.count + " times)" : "");
    }

    private static String word(Grade grade) {
        return grade.name().toLowerCase(Locale.ROOT);
    }

    private void add(Grade grade, Place place, String subject, String detail, boolean warns) {
        Key key = new Key(grade, subject, detail);
        if (!entries.containsKey(key) && listed.merge(grade, 1, Integer::sum) > MOST_OF_A_GRADE) {
            key = new Key(grade, "Something else", "");
        }
        entries.merge(
                key,
                new Entry(grade, key.subject, key.detail, warns, place, 1),
                (old, _) -> new Entry(grade, old.subject, old.detail, old.warns || warns, old.first, old.count + 1));
    }
}
