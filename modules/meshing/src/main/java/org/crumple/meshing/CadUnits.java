package org.crumple.meshing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crumple.meshing.formats.scan.FileBytes;

/** Finds the unit of length that a STEP or IGES file states. */
final class CadUnits {
    /** STEP defines an inch by way of a metric unit, so a converted one is looked for first. */
    private static final Pattern CONVERTED = Pattern.compile("CONVERSION_BASED_UNIT\\s*+\\(\\s*+'(INCH|FOOT)'");

    private static final Pattern METRIC = Pattern.compile("SI_UNIT\\s*+\\(\\s*+\\.?(\\w*+)[.$]\\s*+,\\s*+\\.METRE\\.");

    /** In IGES's global section, the unit's name follows its number. */
    private static final Pattern NAMED = Pattern.compile(",\\s*+\\d{1,2},\\s*+\\dH(INCH|IN|FT|MM|CM|UM|M)\\s*+,");

    private static final int IGES_SECTION_COLUMN = 72;
    private static final Map<String, String> SYMBOLS =
            Map.of("INCH", "in", "FOOT", "ft", "MILLI", "mm", "CENTI", "cm", "MICRO", "um", "", "m");

    private CadUnits() {}

    /** Its symbol; millimetres if none is found. */
    static String of(Path file) {
        String text = new String(FileBytes.read(file), StandardCharsets.ISO_8859_1).toUpperCase(Locale.ROOT);
        for (Pattern pattern : new Pattern[] {CONVERTED, METRIC}) {
            Matcher found = pattern.matcher(text);
            if (found.find()) {
                return SYMBOLS.getOrDefault(found.group(1), "mm");
            }
        }
        Matcher found = NAMED.matcher(text.lines()
                .filter(line -> line.startsWith("G", IGES_SECTION_COLUMN))
                .map(line -> line.substring(0, IGES_SECTION_COLUMN))
                .collect(Collectors.joining()));
        return found.find()
                ? SYMBOLS.getOrDefault(found.group(1), found.group(1).toLowerCase(Locale.ROOT))
                : "mm";
    }
}
