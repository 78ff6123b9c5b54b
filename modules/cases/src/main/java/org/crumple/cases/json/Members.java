package org.crumple.cases.json;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of one object, cut into members that each carry their own comments. */
final class Members {
    /** One comment or one space. */
    private static final Pattern BLANK =
            Pattern.compile("//[^\\n]*+|/\\*.*?\\*/|[\\p{javaWhitespace}\\p{Z}]", Pattern.DOTALL);

    private static final Pattern KEY = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"");

    private final List<Member> members = new ArrayList<>();
    private final boolean trailingComma;
    private final String opening;
    private String closing;

    /**
     * @param apart comments that an empty line sets apart from the member
     * @param lead the space and comments straight before the key
     * @param body from the key to its comma, or else to the end of the value
     * @param remark what follows on the same line, if the line ends there
     */
    private record Member(String apart, String lead, String body, String remark) {
        Member after(String newApart, String newLead) {
            return new Member(newApart, newLead, body, remark);
        }

        Member named(String key) {
            String renamed = KEY.matcher(body).replaceFirst(Matcher.quoteReplacement(JsonText.quote(key)));
            return new Member(apart, lead, renamed, remark);
        }
    }

    Members(String text, Span object, List<Span> values) {
        trailingComma = object.trailingComma();
        int at = endOfRemark(text, object.start() + 1);
        opening = text.substring(object.start(), at);
        for (Span value : values) {
            int leadStart = lastEmptyLine(text, at);
            int next = blanks(text, value.end()).stream()
                    .mapToInt(MatchResult::end)
                    .max()
                    .orElse(value.end());
            boolean comma = text.charAt(next) == ',';
            int remarkStart = comma ? next + 1 : value.end();
            int end = endOfRemark(text, remarkStart);
            members.add(new Member(
                    text.substring(at, leadStart),
                    text.substring(leadStart, value.keyStart()),
                    text.substring(value.keyStart(), comma ? next : value.end()),
                    text.substring(remarkStart, end)));
            at = end;
        }
        closing = text.substring(at, object.end());
    }

    void remove(int index) {
        Member gone = members.remove(index);
        String kept = gone.apart.isBlank() ? "" : gone.apart;
        if (index == members.size()) {
            closing = kept + (kept.isEmpty() || closing.startsWith("\n") ? "" : "\n") + closing;
            return;
        }
        Member next = members.get(index);
        if (!(next.apart + next.lead).startsWith("\n") && next.lead.isBlank()) {
            // It shared the line, and now starts where the other did.
            members.set(index, next.after(gone.apart, gone.lead.isBlank() ? gone.lead : lastLine(gone.lead)));
        } else {
            boolean runsOn = !kept.isEmpty() && !(next.apart + next.lead).startsWith("\n");
            members.set(index, next.after(kept + (runsOn ? "\n" : "") + next.apart, next.lead));
        }
    }

    void rename(int index, String key) {
        members.set(index, members.get(index).named(key));
    }

    void copy(int index, String key) {
        Member original = members.get(index);
        members.add(index + 1, original.named(key).after("", original.lead.isEmpty() ? " " : original.lead));
    }

    void move(int index, int places) {
        List<Member> before = List.copyOf(members);
        members.add(Math.clamp((long) index + places, 0, members.size() - 1), members.remove(index));
        for (int place = 0; place < members.size(); place++) {
            Member old = before.get(place);
            Member moved = members.get(place);
            members.set(
                    place, moved.after(old.apart, old.lead.isBlank() && moved.lead.isBlank() ? old.lead : moved.lead));
        }
    }

    String text() {
        StringBuilder text = new StringBuilder(opening);
        String last = opening;
        for (int index = 0; index < members.size(); index++) {
            Member member = members.get(index);
            boolean comma = trailingComma || index < members.size() - 1;
            text.append(breakBetween(last, member.apart + member.lead))
                    .append(member.apart)
                    .append(breakBetween(member.apart, member.lead))
                    .append(member.lead)
                    .append(member.body)
                    .append(comma ? "," : "")
                    .append(member.remark);
            last = member.remark;
        }
        return text + breakBetween(last, closing) + closing;
    }

    /** A line comment would swallow whatever came to follow it. */
    private static String breakBetween(String before, String after) {
        return before.contains("//") && !after.startsWith("\n") ? "\n" : "";
    }

    private static String lastLine(String lead) {
        String space = lead.substring(lead.stripTrailing().length());
        return space.substring(Math.max(space.lastIndexOf('\n'), 0));
    }

    private static int endOfRemark(String text, int from) {
        return blanks(text, from).stream()
                .filter(blank -> blank.group().equals("\n"))
                .mapToInt(MatchResult::start)
                .findFirst()
                .orElse(from);
    }

    /** The offset of the line feed that comes before the last empty line; {@code from} if there is none. */
    private static int lastEmptyLine(String text, int from) {
        int found = from;
        int lineFeed = -1;
        for (MatchResult blank : blanks(text, from)) {
            if (blank.group().equals("\n")) {
                found = lineFeed < 0 ? found : lineFeed;
                lineFeed = blank.start();
            } else if (blank.group().startsWith("/")) {
                lineFeed = -1;
            }
        }
        return found;
    }

    private static List<MatchResult> blanks(String text, int from) {
        List<MatchResult> found = new ArrayList<>();
        Matcher blank = BLANK.matcher(text);
        for (int at = from; blank.region(at, text.length()).lookingAt(); at = blank.end()) {
            found.add(blank.toMatchResult());
        }
        return found;
    }
}
