package org.crumple.widgets.parameters;

import java.util.Locale;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Slot;

/** Keys, help and findings as a window shows them. */
public final class Wording {
    private static final int TIP_LETTERS = 60;

    private Wording() {}

    /** For example "Outer diameter" for {@code outerDiameter}, and "Round tube" for {@code round-tube}. */
    public static String label(String key) {
        String words = key.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|-", " ")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\b(young|poisson)s ", "$1's ")
                .replace("mises", "Mises");
        return words.isEmpty() ? "" : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** An item of a list is named by what it is and its number, as in "Viscous branch 2". */
    static String label(Slot slot) {
        return slot.key().matches("\\d{1,6}")
                ? slot.kind().describe() + " " + (Integer.parseInt(slot.key()) + 1)
                : label(slot.key());
    }

    public static String of(InputException refusal) {
        return of(refusal.findings().getFirst());
    }

    public static String of(Finding finding) {
        return (finding.message() + " " + finding.remedy()).strip();
    }

    /** Help without its code marks. */
    public static String plain(String help) {
        return help.replace("`", "");
    }

    public static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** Any text as a tool tip that wraps. */
    public static String toolTip(String text) {
        return "<html>" + (text.length() > TIP_LETTERS ? "<p width=360>" : "")
                + escaped(text).replace("\n", "<br>") + "</html>";
    }
}
