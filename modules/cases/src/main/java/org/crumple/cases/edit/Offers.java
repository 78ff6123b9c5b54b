package org.crumple.cases.edit;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crumple.cases.schema.CaseKeys;
import org.crumple.core.parameters.Kind;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Slot;

/** The words that a field can offer. */
public final class Offers {
    private static final Pattern GROUP = Pattern.compile("`([^`]+)`");

    private Offers() {}

    /** For a list, those for one item. Empty for numbers and free text. */
    public static List<String> of(Slot slot) {
        boolean list = slot.kind() instanceof ListOf<?>;
        return switch (itemKind(slot.kind())) {
            case Literal.Choice choice -> choice.options();
            case Literal.Flag _ -> List.of("true", "false");
            case Numeric.Direction _ -> list ? List.of("x", "y", "z") : List.of("x", "y", "z", "-x", "-y", "-z");
            case Literal.Reference reference ->
                Stream.concat(
                                entries(slot.document(), reference.collections())
                                        .map(Slot::key),
                                entries(slot.document(), reference.owners()).flatMap(Offers::groups))
                        .distinct()
                        .toList();
            default -> List.of();
        };
    }

    static Kind<?> itemKind(Kind<?> kind) {
        return kind instanceof ListOf<?> list ? list.each() : kind;
    }

    static Stream<Slot> entries(Node document, List<String> collections) {
        Slot root = Slot.root(CaseKeys.CASE, document);
        return collections.stream()
                .flatMap(path -> root.find(path).stream())
                .flatMap(collection -> collection.children().stream());
    }

    /** A shape's help lists its groups, so they are known without meshing it. */
    private static Stream<String> groups(Slot part) {
        return part.find("shape").flatMap(Slot::schema).stream()
                .flatMap(shape -> GROUP.matcher(shape.help()).results())
                .map(group -> part.key() + "." + group.group(1));
    }
}
