package org.crumple.meshing.formats.dyna;

import java.util.List;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.scan.Lines;

/** A keyword and the cards under it, which are parsed when they are asked for. */
public final class Keyword {
    private final Lines line;
    private final String name;
    private final boolean headed;
    private final Layout layout;
    private final Parameters.Scope scope;
    private final int cardCount;

    Keyword(Lines line, String written, Layout layout, Parameters.Scope scope, int cardCount) {
        this.line = line;
        name = (written + "_").replace("_TITLE_", "_").replace("_ID_", "_").replaceAll("_+$", "");
        headed = (written + "_").contains("_TITLE_") || (written + "_").contains("_ID_");
        this.layout = layout;
        this.scope = scope;
        this.cardCount = cardCount;
    }

    /** In capitals, without the star and without the options {@code _TITLE} and {@code _ID}. */
    public String name() {
        return name;
    }

    /** Whether it has this name, with or without further options. */
    public boolean isA(String stem) {
        return name.startsWith(stem) && (name.length() == stem.length() || name.charAt(stem.length()) == '_');
    }

    /** The options that follow a stem. */
    public List<String> options(String stem) {
        return name.length() <= stem.length()
                ? List.of()
                : List.of(name.substring(stem.length() + 1).split("_"));
    }

    public boolean has(String option) {
        return (name + "_").contains("_" + option + "_");
    }

    public Place place() {
        return line.place();
    }

    public Cards cards() {
        return new Cards(line.copy(), this, cardCount);
    }

    /** Whether it has the option {@code _TITLE} or {@code _ID}. */
    public boolean headed() {
        return headed;
    }

    Layout layout() {
        return layout;
    }

    Parameters.Scope scope() {
        return scope;
    }

    @Override
    public String toString() {
        return "*" + name;
    }
}
