package org.crumple.core.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.crumple.core.findings.InputException;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Unit;

/** Units as machines and people write them in tables, which is more loosely than a case file allows. */
public final class LabUnits {
    private static final int LONGEST = 24;
    private static final Map<String, String> SPELLINGS = new HashMap<>();
    private static final Map<String, String> WEIGHTS =
            Map.of("lb", "lbf", "lbs", "lbf", "kg", "kgf", "g", "kgf mm/m", "t", "tf");
    /** Units that mark a row as one of units, though nothing here computes with them. */
    private static final Set<String> OTHERS =
            Set.of("V", "mV", "mV/V", "Hz", "cycles", "segments", "count", "counts", "Segmente", "Zyklen");
    /** A superscript two that went through the wrong code page. */
    private static final Pattern DAMAGED_SQUARE = Pattern.compile("(?<=mm|cm|in)(?:Â²|[\uFFFD?ｲІ])$");

    static {
        spell("s", "s sec secs second seconds sek sekunden secondes с сек 秒");
        spell("ms", "msec millisec мс");
        spell("min", "min mins minutes мин");
        spell("mm", "mm millimeter millimeters millimetre millimetres мм");
        spell("um", "мкм \uFFFDm microns");
        spell("in", "in in. inch zoll");
        spell("N", "n newton newtons н");
        spell("N cm/mm", "dan");
        spell("kN", "kn кн");
        spell("kgf", "kgf kp кгс");
        spell("kgf mm/m", "gf");
        spell("lbf", "lbf lb_f lb-f");
        spell("kip", "kip kips klbf");
        spell("kPa", "kpa кпа");
        spell("MPa", "mpa мпа n/mm2 n/mm^2 n_mm2 н/мм2");
        spell("GPa", "gpa гпа");
        spell("psi", "psi lb/in2 lb/in^2");
        spell("ksi", "ksi kpsi");
        spell("mm^2", "mm2 sqmm мм2");
        spell("in^2", "sqin");
        spell("%", "percent pct prozent %strain");
        spell("m/m", "mm_mm in_in mm/mm мм/мм ratio unitless dimensionless");
        spell("um/m", "με ue ustrain μstrain microstrain");
        spell("mm/m", "‰ mε millistrain");
    }

    private LabUnits() {}

    /** The unit, if it is one of this dimension. As a force, a mass stands for its weight. */
    public static Optional<Unit> find(String written, Dimension dimension) {
        String bare = bare(written);
        String symbol = dimension == Dimension.FORCE ? WEIGHTS.getOrDefault(bare, bare) : bare;
        if (dimension == Dimension.ACCELERATION && bare.equalsIgnoreCase("g")) {
            return Optional.of(Unit.parse("g", dimension));
        }
        return find(symbol).filter(unit -> unit.measures(dimension));
    }

    /** The unit, if it is one. A dash or a 1 is the unit of a plain number, and an empty text is none. */
    public static Optional<Unit> find(String written) {
        if (written.isBlank() || written.length() > LONGEST) {
            return Optional.empty();
        }
        String symbol = Normalizer.normalize(
                DAMAGED_SQUARE.matcher(bare(written)).replaceFirst("2").replace("Â", ""), Normalizer.Form.NFKC);
        if (symbol.isEmpty()) {
            return Optional.empty();
        }
        return parse(symbol.equals("-") || symbol.equals("1") ? "m/m" : symbol)
                .or(() -> Optional.ofNullable(
                                SPELLINGS.get(symbol.toLowerCase(Locale.ROOT).replace(" ", "")))
                        .flatMap(LabUnits::parse));
    }

    /** Whether a cell is more likely a unit than a name or a number. A t is more often time than tonnes. */
    static boolean isUnit(String cell) {
        String bare = bare(cell);
        return OTHERS.contains(bare)
                || (!bare.equals("t") && !cell.equals("1") && find(bare).isPresent());
    }

    static boolean isBracketed(String cell) {
        return cell.length() >= 2
                && "([{<".indexOf(cell.charAt(0)) >= 0
                && ")]}>".indexOf(cell.charAt(cell.length() - 1)) >= 0;
    }

    /** Without the brackets around it. */
    static String bare(String cell) {
        String stripped = cell.strip();
        return isBracketed(stripped)
                ? stripped.substring(1, stripped.length() - 1).strip()
                : stripped;
    }

    private static Optional<Unit> parse(String symbol) {
        try {
            return Optional.of(Unit.parse(symbol));
        } catch (InputException notAUnit) {
            return Optional.empty();
        }
    }

    private static void spell(String symbol, String spellings) {
        for (String spelling : spellings.split(" ", -1)) {
            SPELLINGS.put(spelling, symbol);
        }
    }
}
