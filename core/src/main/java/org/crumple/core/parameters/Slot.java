package org.crumple.core.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.Place;

/**
 * A place in a document that the declarations allow, whether or not anything is written there.
 *
 * @param path dotted; empty at the root
 * @param document the root of all that is written
 */
public record Slot(String path, Parameter<?> parameter, Node document) {
    public static Slot root(Schema<?> schema, Node document) {
        return new Slot("", Parameter.of("", schema, schema.help()), document);
    }

    public String key() {
        return parameter.key();
    }

    public Kind<?> kind() {
        return parameter.kind();
    }

    public String parentPath() {
        return path.substring(0, Math.max(path.lastIndexOf('.'), 0));
    }

    public String pathOf(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    public boolean isRequired() {
        return parameter.absence() instanceof Parameter.Absence.Refused;
    }

    public Optional<Node> written() {
        return path.isEmpty() ? Optional.of(document) : document.find(path);
    }

    /** What is written, or else the default. */
    public Optional<Node> value() {
        return written()
                .or(() -> parameter.absence() instanceof Parameter.Absence.Default(Node value)
                        ? Optional.of(value)
                        : Optional.empty());
    }

    /** The meaning of the value; empty if it has none or is refused. */
    public Optional<Object> meaning() {
        return value().flatMap(node -> new Findings().attempt(Place.NOWHERE, () -> read(node)));
    }

    /** The meaning that a value would have here, or an {@link InputException}. */
    public Object read(Node value) {
        return kind().read(new Cursor(value, path, document, key -> new Place("", 0, 0, key), new Findings()));
    }

    /** The keys of the object here: for variants, those of the option that is chosen. */
    public Optional<Schema<?>> schema() {
        return switch (kind()) {
            case Schema<?> schema -> Optional.of(schema);
            case ListOf<?> list
            when list.each() instanceof Schema<?> lone && written().orElse(null) instanceof Node.Fields ->
                Optional.of(lone);
            case Variants<?> variants ->
                document.find(pathOf(variants.tag()))
                        .flatMap(tag ->
                                tag instanceof Node.Text(String name) ? variants.option(name) : Optional.empty());
            default -> Optional.empty();
        };
    }

    /** The place of an item in this list, written or not. */
    public Slot item(int index) {
        String key = Integer.toString(index);
        Parameter<?> item = Parameter.of(key, ((ListOf<?>) kind()).each(), parameter.help());
        return new Slot(pathOf(key), item.optional("none"), document);
    }

    /** The entries of a named collection, the items of a list of objects, or the keys of an object with any tag first. */
    public List<Slot> children() {
        if (kind() instanceof ListOf<?> list
                && list.each() instanceof Schema<?>
                && written().orElse(null) instanceof Node.Items(List<Node> items)) {
            return IntStream.range(0, items.size()).mapToObj(this::item).toList();
        }
        List<Parameter<?>> keys = new ArrayList<>();
        if (kind() instanceof Named<?> named
                && written().orElse(null) instanceof Node.Fields(Map<String, Node> fields)) {
            fields.keySet().stream()
                    .filter(name ->
                            !name.isEmpty() && document.find(pathOf(name)).isPresent())
                    .forEach(name -> keys.add(Parameter.of(name, named.each(), parameter.help())));
        }
        if (kind() instanceof Variants<?> variants) {
            String help = schema().map(Schema::help).orElse(parameter.help());
            keys.add(Parameter.of(variants.tag(), new Literal.Choice(variants.names()), help));
        }
        schema().ifPresent(schema -> keys.addAll(schema.parameters()));
        return keys.stream()
                .map(key -> new Slot(pathOf(key.key()), key, document))
                .toList();
    }

    /** This slot and all below it, in the order declared. */
    public Stream<Slot> descendants() {
        return Stream.concat(Stream.of(this), children().stream().flatMap(Slot::descendants));
    }

    /** The slot at a dotted path below this one. */
    public Optional<Slot> find(String below) {
        return Optional.of(nearest(below)).filter(found -> found.path.equals(below.isEmpty() ? path : pathOf(below)));
    }

    /** The deepest slot on a dotted path below this one. */
    public Slot nearest(String below) {
        String[] keys = below.split("\\.", 2);
        return children().stream()
                .filter(child -> child.key().equals(keys[0]))
                .findFirst()
                .map(child -> keys.length == 1 ? child : child.nearest(keys[1]))
                .orElse(this);
    }
}
