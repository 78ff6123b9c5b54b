package org.crumple.meshing.formats;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.crumple.core.findings.InputException;
import org.crumple.meshing.formats.scan.FileBytes;
import org.crumple.meshing.formats.scan.Lines;
import org.crumple.meshing.raw.MeshLimits;

/** Joins the lines of Nastran's bulk data into cards: small, large and free field, through any included files. */
final class NastranCards {
    private static final int SMALL_FIELD = 8;
    private static final int FIELDS_ON_A_LINE = 8;

    private final Predicate<String> wanted;
    private final Consumer<NastranCard> cards;
    private final Consumer<String> comments;
    private final NastranCard card = new NastranCard();
    private final Deque<Path> open = new ArrayDeque<>();
    private boolean collecting;
    private boolean ended;
    private int includes;
    private long bytes;

    // The next byte of a fixed-field line, and the column that tabs have brought it to.
    private int at;
    private int column;

    /** Cards that are not wanted are passed over unread. One object holds each of the others in turn. */
    NastranCards(Predicate<String> wanted, Consumer<NastranCard> cards, Consumer<String> comments) {
        this.wanted = wanted;
        this.cards = cards;
        this.comments = comments;
    }

    void read(Path file, byte[] content) {
        bytes += content.length;
        MeshLimits.check(bytes, MeshLimits.MAX_BYTES, "bytes with those that it includes");
        open.push(file);
        Lines lines = new Lines(file.toString(), content);
        while (!ended && lines.next()) {
            int start = lines.skipSpace(0);
            int end = lines.find('$', 0);
            if (start == end) {
                if (end < lines.length()) {
                    comments.accept(lines.text(end, Math.min(lines.length(), end + 200)));
                }
            } else if (lines.matches(start, "INCLUDE")) {
                finishCard();
                include(file, lines, start + "INCLUDE".length());
            } else {
                readLine(lines, start, end);
            }
        }
        finishCard();
        open.pop();
    }

    private void readLine(Lines lines, int start, int end) {
        int comma = lines.find(',', 0);
        boolean free = comma < end
                && (start < SMALL_FIELD || start == comma)
                && lines.skipSpace(Math.min(comma, lines.skipWord(start))) >= comma;
        char first = lines.charAt(start);
        if (free && Character.isDigit(first)) {
            readFree(lines, start, end, FIELDS_ON_A_LINE);
            return;
        }
        at = 0;
        column = 0;
        String head = lines.text(0, free ? comma : fieldEnd(lines, SMALL_FIELD, end));
        if (collecting && first == '=') {
            throw lines.refusal("Cards that repeat others with \"=\" cannot be read.", "Write each card in full.");
        }
        if (!head.isEmpty() && first != '+' && first != '*') {
            startCard(lines, start, name(head));
        }
        boolean large = head.startsWith("*") || head.endsWith("*");
        int count = large ? FIELDS_ON_A_LINE / 2 : FIELDS_ON_A_LINE;
        if (free) {
            readFree(lines, comma + 1, end, count);
        } else if (collecting) {
            for (int field = 1; field <= count; field++) {
                int from = at;
                int stop = SMALL_FIELD + field * (large ? 2 : 1) * SMALL_FIELD;
                card.add(lines, from, fieldEnd(lines, stop, Math.min(end, comma)));
            }
        }
    }

    private static String name(String head) {
        return head.replace("*", "").strip().toUpperCase(Locale.ROOT);
    }

    private void startCard(Lines lines, int start, String name) {
        finishCard();
        ended = name.equals("ENDDATA");
        if (name.startsWith("BEGIN")
                && lines.text(start, lines.length()).matches("(?i)BEGIN[ BULK]*SUPER *=? *[1-9].*")) {
            throw lines.refusal("Superelements cannot be read.", "Export the model as one mesh.");
        }
        collecting = wanted.test(name);
        if (collecting) {
            card.start(name, lines.place());
        }
    }

    private void finishCard() {
        if (collecting) {
            collecting = false;
            try {
                cards.accept(card);
            } catch (InputException refusal) {
                throw refusal.at(card.place());
            }
        }
    }

    /** After a full line of fields, one more marks the continuation, unless it is plainly data. */
    private void readFree(Lines lines, int start, int end, int count) {
        if (!collecting) {
            return;
        }
        int field = 0;
        for (int from = start; from <= end; ) {
            int to = Math.min(end, lines.find(',', from));
            char first = lines.charAt(lines.skipSpace(from));
            boolean mark = field >= count
                    && field % count == 0
                    && lines.isBlank(to + 1, end)
                    && (first == '+' || Double.isNaN(lines.realOrNaN(from, to)));
            if (!mark) {
                card.add(lines, from, to);
                field++;
            }
            from = to + 1;
        }
        for (; field % count != 0; field++) {
            card.add(lines, end, end);
        }
    }

    private int fieldEnd(Lines lines, int stop, int end) {
        for (; column < stop && at < end; at++) {
            column += lines.charAt(at) == '\t' ? SMALL_FIELD - column % SMALL_FIELD : 1;
        }
        return at;
    }

    private void include(Path owner, Lines lines, int from) {
        String name = includedName(lines, from);
        if (open.size() > MeshLimits.MAX_INCLUDE_DEPTH || ++includes > MeshLimits.MAX_INCLUDES) {
            throw lines.refusal(
                    "Files are included over " + MeshLimits.MAX_INCLUDE_DEPTH + " deep or over "
                            + MeshLimits.MAX_INCLUDES + " times, the limits; perhaps in a loop.",
                    "Make sure that no file includes itself.");
        }
        Path file;
        byte[] content;
        try {
            Path beside = owner.resolveSibling(name).normalize();
            file = beside.toFile().exists() ? beside : open.getLast().resolveSibling(name);
            content = file.toFile().isFile() ? FileBytes.read(file) : null;
        } catch (InvalidPathException e) {
            throw lines.refusal("The included file's name is not a valid path.", "Correct it.");
        }
        if (content == null) {
            throw lines.refusal("The included file " + name + " is missing.", "Put it beside " + owner + ".");
        }
        if (open.stream().anyMatch(outer -> outer.normalize().equals(file.normalize()))) {
            throw lines.refusal(name + " is included in a loop.", "Make sure that no file includes itself.");
        }
        read(file, content);
    }

    /** A name in quotes may go on over several lines. */
    private static String includedName(Lines lines, int from) {
        int start = lines.skipSpace(from);
        char quote = lines.charAt(start);
        if (quote != '\'' && quote != '"') {
            return lines.text(start, lines.find('$', start)).replace('\\', '/');
        }
        StringBuilder name = new StringBuilder(lines.text(start + 1, lines.find(quote, start + 1)));
        for (int after = start + 1, left = 20; lines.find(quote, after) == lines.length(); after = 0, left--) {
            if (left == 0 || !lines.next()) {
                throw lines.refusal("The name of an included file has no closing quote.", "Add it.");
            }
            name.append(lines.text(0, lines.find(quote, 0)));
        }
        return name.toString().replace('\\', '/');
    }
}
