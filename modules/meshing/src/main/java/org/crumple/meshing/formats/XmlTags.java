package org.crumple.meshing.formats;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crumple.core.findings.InputException;
import org.crumple.meshing.formats.scan.FileBytes;
import org.crumple.meshing.formats.scan.Numbers;

/** Steps through the tags of a VTK XML file. An XML parser would not do, since raw bytes may follow them. */
final class XmlTags {
    private static final int LONGEST_TAG = 1 << 14;
    private static final Pattern NAME = Pattern.compile("/?[\\w:.-]*+");
    private static final Pattern ATTRIBUTE = Pattern.compile("\\G\\s*+([\\w:.-]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");
    private static final Pattern REFERENCE = Pattern.compile("&(lt|gt|amp|quot|apos|#\\d{1,6}|#x\\p{XDigit}{1,5});");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

    private final byte[] content;
    private int at;

    /**
     * Names are in lower case, and a closing tag's starts with a slash.
     *
     * @param end the offset after it, where any text starts
     */
    record Tag(String name, Map<String, String> attributes, int end) {
        /** Empty if there is none. */
        String attribute(String key) {
            return attributes.getOrDefault(key.toLowerCase(Locale.ROOT), "");
        }

        long count(String key) {
            String text = attribute(key).strip();
            if (!text.matches("\\d{0,18}")) {
                throw VtkGrid.damaged("its " + key + " is not a count");
            }
            return text.isEmpty() ? 0 : Long.parseLong(text);
        }
    }

    XmlTags(byte[] content) {
        this.content = content;
    }

    /** The next tag, past any comments and declarations. */
    Tag next() {
        at = find(content, at, '<');
        while (FileBytes.matches(content, at, "<!") || FileBytes.matches(content, at, "<?")) {
            if (content[at + 1] == '!' && !FileBytes.matches(content, at, "<!--")) {
                throw new InputException(
                        "The file declares a document type or entities, which VTK files never do.",
                        "Remove its <!DOCTYPE ...>, or save the mesh again.");
            }
            String close = content[at + 1] == '!' ? "-->" : "?>";
            while (at < content.length && !FileBytes.matches(content, at, close)) {
                at++;
            }
            at = find(content, at, '<');
        }
        int start = at + 1;
        byte quote = 0;
        for (; at < content.length && at - start < LONGEST_TAG; at++) {
            if (quote == 0 && content[at] == '>') {
                return parse(FileBytes.text(content, start, at++));
            }
            if (content[at] == '"' || content[at] == '\'') {
                quote = quote == 0 ? content[at] : quote == content[at] ? 0 : quote;
            }
        }
        throw VtkGrid.damaged("a tag is missing or does not close");
    }

    /** The next offset of a character, or the end. */
    static int find(byte[] content, int from, char character) {
        int found = Numbers.skipSpace(content, from, content.length);
        while (found < content.length && content[found] != character) {
            found++;
        }
        return found;
    }

    private Tag parse(String text) {
        Matcher name = NAME.matcher(text);
        int nameEnd = name.lookingAt() ? name.end() : 0;
        Map<String, String> attributes = new HashMap<>();
        for (Matcher found = ATTRIBUTE.matcher(text.substring(nameEnd)); found.find(); ) {
            String value = found.group(2).substring(1, found.group(2).length() - 1);
            attributes.put(
                    found.group(1).toLowerCase(Locale.ROOT),
                    REFERENCE.matcher(value).replaceAll(match -> Matcher.quoteReplacement(character(match.group(1)))));
        }
        return new Tag(text.substring(0, nameEnd).toLowerCase(Locale.ROOT), attributes, at);
    }

    private static String character(String reference) {
        if (!reference.startsWith("#")) {
            return ENTITIES.getOrDefault(reference, "");
        }
        boolean hexadecimal = reference.startsWith("#x");
        return Character.toString(Integer.parseInt(reference.substring(hexadecimal ? 2 : 1), hexadecimal ? 16 : 10));
    }
}
