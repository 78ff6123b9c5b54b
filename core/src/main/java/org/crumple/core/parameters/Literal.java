package org.crumple.core.parameters;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crumple.core.findings.Spelling;

/** The kinds made of words. */
public sealed interface Literal<T> extends Kind<T> {
    record Flag() implements Literal<Boolean> {
        @Override
        public Boolean read(Cursor cursor) {
            if (cursor.node() instanceof Node.Truth(boolean value)) {
                return value;
            }
            throw cursor.mismatch("true or false, without quotes");
        }

        @Override
        public String describe() {
            return "true or false";
        }
    }

    record Text() implements Literal<String> {
        @Override
        public String read(Cursor cursor) {
            return cursor.text("text in quotes");
        }

        @Override
        public String describe() {
            return "text";
        }
    }

    /** The path of a file, from the folder of the document. */
    record FilePath() implements Literal<String> {
        @Override
        public String read(Cursor cursor) {
            return cursor.text("a file's path in quotes");
        }

        @Override
        public String describe() {
            return "path";
        }
    }

    /** One of a few words. */
    record Choice(List<String> options) implements Literal<String> {
        public static Choice of(String... options) {
            return new Choice(List.of(options));
        }

        @Override
        public String read(Cursor cursor) {
            String word = cursor.text("one of " + String.join(", ", options));
            if (!options.contains(word)) {
                throw cursor.refuse(
                        "This version of Crumple does not offer \"" + word + "\" here.",
                        Spelling.remedy(word, options));
            }
            return word;
        }

        @Override
        public String describe() {
            return options.stream().map(option -> "`" + option + "`").collect(Collectors.joining(", "));
        }
    }

    /**
     * The name of something defined elsewhere in the document.
     *
     * @param collections the dotted paths of the {@link Named} objects that may hold it
     * @param owners the paths of those whose members have names inside them, written {@code OWNER.NAME}; only the
     *     owner is checked here
     */
    record Reference(List<String> collections, List<String> owners) implements Literal<String> {
        public static Reference to(String... collections) {
            return new Reference(List.of(collections), List.of());
        }

        @Override
        public String read(Cursor cursor) {
            String name = cursor.text("a name in quotes");
            int dot = owners.isEmpty() ? -1 : name.indexOf('.');
            List<String> searched = dot < 0 ? collections : owners;
            String wanted = dot < 0 ? name : name.substring(0, dot);
            List<String> known = searched.stream()
                    .flatMap(path -> cursor.root().find(path).stream())
                    .flatMap(node -> (node instanceof Node.Fields
                                    ? cursor.holding(node).fields()
                                    : Map.<String, Node>of())
                            .keySet().stream())
                    .toList();
            if (!known.contains(wanted)) {
                throw cursor.refuse(
                        "There is no \"" + wanted + "\" in " + String.join(" or ", searched) + ".",
                        Spelling.remedy(wanted, known));
            }
            return name;
        }

        @Override
        public String describe() {
            return "name in "
                    + collections.stream().map(path -> "`" + path + "`").collect(Collectors.joining(" or "))
                    + (owners.isEmpty() ? "" : ", or `PART.GROUP`");
        }
    }
}
