package org.crumple.meshing.formats.dyna;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.scan.Lines;
import org.crumple.meshing.raw.MeshLimits;

/** Lists the keywords of a file and of those that it includes. Of several {@code *CASE}s, the first is taken. */
final class KeywordFile {
    private static final int MAX_KEYWORDS = 500_000;
    private static final int LONGEST_KEYWORD_LINE = 200;
    private static final Pattern NAME =
            Pattern.compile("\\*([A-Z0-9_]*(?:-[A-Z][A-Z0-9_]*)*)\\s*([-+%]?)(.*)", Pattern.DOTALL);
    private static final Pattern CASE_OPTION = Pattern.compile("CID\\s*=\\s*(\\d+)");
    private static final Pattern LONG_OPTION = Pattern.compile("LONG\\s*=\\s*[YK]");
    private static final Pattern I10_OPTION = Pattern.compile("I10\\s*=\\s*Y");

    private final List<Keyword> keywords = new ArrayList<>();
    private final List<Place> encrypted = new ArrayList<>();
    private final List<Path> folders = new ArrayList<>();
    private final List<Path> open = new ArrayList<>();
    private final Set<String> chosenCase = new HashSet<>();
    private final Set<String> openCases = new HashSet<>();
    private final Path main;
    private long byteCount;
    private int fileCount;

    KeywordFile(Path file) {
        main = file;
        read(file, Layout.STANDARD, new Parameters(null), Place.of(file.toString()));
        if (keywords.isEmpty() && encrypted.isEmpty()) {
            throw new InputException(
                    Place.of(file.toString()),
                    "The file has no LS-DYNA keywords.",
                    "Save the model in keyword format, in which lines such as *NODE start in the first column.");
        }
    }

    List<Keyword> keywords() {
        return keywords;
    }

    List<Place> encrypted() {
        return encrypted;
    }

    private void read(Path file, Layout inherited, Parameters outer, Place from) {
        Lines lines = enter(file, from);
        Parameters parameters = new Parameters(outer);
        Layout layout = inherited;
        skipCards(lines);
        while (lines.charAt(0) == '*') {
            Lines line = lines.copy();
            String text = line.text(0, LONGEST_KEYWORD_LINE).toUpperCase(Locale.ROOT);
            Matcher parts = NAME.matcher(text);
            if (!parts.matches() || parts.group(1).equals("END")) {
                break;
            }
            if (parts.group(1).startsWith("KEYWORD")
                    && LONG_OPTION.matcher(text).find()) {
                layout = Layout.LONG;
            } else if (parts.group(1).startsWith("KEYWORD")
                    && I10_OPTION.matcher(text).find()) {
                layout = Layout.I10;
            }
            Layout own = switch (parts.group(2)) {
                case "+" -> Layout.LONG;
                case "-" -> Layout.STANDARD;
                case "%" -> Layout.I10;
                default -> layout;
            };
            Parameters.Scope scope = new Parameters.Scope(parameters, keywords.size());
            Keyword keyword = new Keyword(line, parts.group(1), own, scope, skipCards(lines));
            if (isInChosenCase(keyword, parts.group(3))) {
                add(keyword, file, parameters);
            }
        }
        open.removeLast();
    }

    private Lines enter(Path file, Place from) {
        try {
            Path real = realPath(file);
            if (open.contains(real)) {
                throw new InputException(file + " includes itself, directly or through others.", "Break the loop.");
            }
            open.add(real);
            MeshLimits.check(open.size() - 1L, MeshLimits.MAX_INCLUDE_DEPTH, "levels of includes");
            MeshLimits.check(fileCount++, MeshLimits.MAX_INCLUDES, "includes");
            Lines lines = Lines.of(file);
            byteCount += lines.byteCount();
            MeshLimits.check(byteCount, MeshLimits.MAX_BYTES, "bytes with its includes");
            return lines;
        } catch (InputException e) {
            throw e.at(from);
        }
    }

    private static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException _) {
            // Reading it gives the reason.
            return file;
        }
    }

    /** Moves to the next keyword or the end, and counts the cards up to the last that is not blank. */
    private int skipCards(Lines lines) {
        int count = 0;
        int filled = 0;
        boolean readable = true;
        while (lines.next() && lines.charAt(0) != '*') {
            if (lines.matches(0, "-----BEGIN PGP")) {
                encrypted.add(lines.place());
                readable = false;
                boolean more = true;
                while (more && !lines.matches(0, "-----END PGP")) {
                    more = lines.next();
                }
            } else if (readable && lines.charAt(0) != '$') {
                count++;
                filled = lines.isBlank(0, lines.length()) ? filled : count;
            }
        }
        return filled;
    }

    private boolean isInChosenCase(Keyword keyword, String options) {
        if (keyword.name().equals("CASE") && chosenCase.isEmpty()) {
            for (Cards cards = keyword.cards(); cards.hasNext(); ) {
                String numbers = cards.next().line();
                if (chosenCase.isEmpty() || numbers.matches("[\\d\\s,]+")) {
                    List<String> words = List.of(numbers.split("[\\s,]+", -1));
                    chosenCase.addAll(chosenCase.isEmpty() ? words.subList(0, 1) : words);
                }
            }
        } else if (keyword.isA("CASE_BEGIN")) {
            openCases.addAll(keyword.options("CASE_BEGIN"));
            if (chosenCase.isEmpty()) {
                chosenCase.addAll(openCases);
            }
        } else if (keyword.isA("CASE_END")) {
            keyword.options("CASE_END").forEach(openCases::remove);
        }
        Matcher option = CASE_OPTION.matcher(options);
        if (option.find()) {
            if (chosenCase.isEmpty()) {
                chosenCase.add(option.group(1));
            }
            return chosenCase.contains(option.group(1));
        }
        return keyword.isA("CASE") || openCases.isEmpty() || openCases.stream().anyMatch(chosenCase::contains);
    }

    private void add(Keyword keyword, Path file, Parameters parameters) {
        if (keywords.size() == MAX_KEYWORDS) {
            throw new InputException(
                    keyword.place(), "The file has over 500,000 keywords, the limit.", "List more cards under each.");
        }
        keywords.add(keyword);
        if (keyword.isA("PARAMETER")) {
            parameters.read(keyword);
        } else if (keyword.isA("INCLUDE")) {
            for (Cards cards = keyword.cards(); cards.hasNext(); ) {
                include(cards, file, parameters);
            }
        }
    }

    private void include(Cards cards, Path file, Parameters parameters) {
        Card card = cards.next();
        Keyword keyword = card.keyword();
        if (card.line().isEmpty()) {
            return;
        }
        Path name = name(card, cards);
        switch (keyword.name()) {
            case "INCLUDE_PATH", "INCLUDE_PATH_RELATIVE" -> {
                if (folders.size() == MeshLimits.MAX_INCLUDES) {
                    throw card.refusal("there are over 1,000 folders, the limit.", "Name fewer.");
                }
                folders.add(main.resolveSibling(name));
                return;
            }
            case "INCLUDE_TRANSFORM" -> requireNoTransform(cards);
            case "INCLUDE" -> {}
            default -> throw card.refusal("this kind of include is not supported.", "Save the model as one file.");
        }
        List<Path> candidates = new ArrayList<>(List.of(main.resolveSibling(name), file.resolveSibling(name)));
        folders.forEach(folder -> candidates.add(folder.resolve(name)));
        Path found = candidates.stream()
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> card.refusal(
                        "the file " + name + " is missing.", "Put it beside the deck, or correct its name."));
        read(found, keyword.layout(), parameters, card.place());
    }

    /** A name that ends in a blank and a plus goes on in the next line. */
    private static Path name(Card first, Cards cards) {
        StringBuilder name = new StringBuilder();
        String piece = first.keyword().scope().expand(first.line(), first.place());
        for (; piece.endsWith(" +"); piece = cards.next().line()) {
            name.append(piece.substring(0, piece.length() - 1).strip());
        }
        try {
            return Path.of(
                    name.append(piece).toString().replaceAll("^\"|\"?,*$", "").replace('\\', '/'));
        } catch (InvalidPathException _) {
            throw first.refusal("this is not the name of a file.", "Correct the card.");
        }
    }

    private static void requireNoTransform(Cards cards) {
        Card offsets = cards.next();
        boolean same = cards.next().integer(0) == 0;
        for (int field = 0; field < offsets.size(); field++) {
            same &= offsets.integer(field) == 0;
        }
        Card factors = cards.next();
        for (int field = 0; field < 3; field++) {
            same &= factors.real(field, 1) == 1;
        }
        if (!same || cards.next().integer(0) != 0) {
            throw offsets.refusal(
                    "an include that is renumbered, scaled or moved is not supported.",
                    "Save the model as one file from a preprocessor, which applies the transform.");
        }
    }
}
