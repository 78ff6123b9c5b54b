package org.crumple.cases.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.json.JsonText;
import org.crumple.cases.schema.CaseKeys;
import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Kind;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Slot;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.UnitSystem;

/** Edits of a case by dotted path. Each gives the new text, or throws an {@link InputException} that says why not. */
public final class CaseEdits {
    /** A new text, and the path of the entry that the edit made. */
    public record Made(JsonText json, String path) {}

    private CaseEdits() {}

    public static Slot root(JsonText json) {
        return Slot.root(CaseKeys.CASE, json.root());
    }

    public static Slot slot(JsonText json, String path) {
        return root(json)
                .find(path)
                .orElseThrow(() -> new InputException("The case has no \"" + path + "\".", "Select something else."));
    }

    /** Sets a value from the text of a field. Blank text restores the default, and the text on show changes nothing. */
    public static JsonText set(JsonText json, String path, String typed, UnitSystem units) {
        Slot slot = slot(json, path);
        if (typed.strip().equals(FieldText.shown(slot, units).strip())) {
            return json;
        }
        if (typed.isBlank()) {
            return reset(json, path);
        }
        String value = FieldText.json(slot, typed, units);
        return slot(json, slot.parentPath()).kind() instanceof Variants<?> variants
                        && variants.tag().equals(slot.key())
                ? Switching.to(json, slot.parentPath(), typed.strip())
                : json.with(path, value);
    }

    public static JsonText reset(JsonText json, String path) {
        Optional<Slot> list = ListItems.holding(json, path);
        if (list.isPresent()) {
            return ListItems.without(json, list.get(), Integer.parseInt(path.substring(path.lastIndexOf('.') + 1)));
        }
        Slot slot = slot(json, path);
        if (slot.isRequired()) {
            throw new InputException("\"" + slot.key() + "\" needs a value.", "It has no default.");
        }
        return json.without(path);
    }

    /** Writes an optional object, such as a trigger or the next item of a list, with starting values. */
    public static JsonText include(JsonText json, String path) {
        Optional<Slot> list = ListItems.holding(json, path);
        if (list.isPresent() && json.root().find(path).isEmpty()) {
            return ListItems.extended(json, list.get());
        }
        return slot(json, path).written().isPresent() ? json : StartingValues.completed(json.with(path, "{}"), path);
    }

    /** The kinds of entry that a collection takes: its variants, or the shapes of a part. Empty if there is one kind. */
    public static List<String> kindsIn(Slot collection) {
        return variantsOf(((Named<?>) collection.kind()).each())
                .map(Variants::names)
                .orElse(List.of());
    }

    /** Adds an entry with starting values; the kind is one of {@link #kindsIn}, or empty if there are none. */
    public static Made add(JsonText json, String collection, String kind) {
        Kind<?> each = ((Named<?>) slot(json, collection).kind()).each();
        String path =
                collection + "." + Names.fresh(json.root(), collection, StartingValues.name(collection, each, kind));
        JsonText started = readyToGrow(json, collection).withRoomIn(collection).with(path, "{}");
        if (!kind.isEmpty()) {
            Slot tagged = slot(started, path)
                    .descendants()
                    .filter(slot -> slot.kind() instanceof Variants<?>)
                    .findFirst()
                    .orElseThrow();
            started = started.with(tagged.pathOf(((Variants<?>) tagged.kind()).tag()), JsonText.quote(kind));
        }
        return new Made(Extent.setBeside(StartingValues.completed(started, path), path), path);
    }

    /** Adds an entry as it is written, under the wanted name or the next that is free. */
    public static Made insert(JsonText json, String collection, String name, String entry) {
        String path = collection + "." + Names.fresh(json.root(), collection, name);
        return new Made(readyToGrow(json, collection).withRoomIn(collection).with(path, entry), path);
    }

    /** Copies an entry with its comments. The copy of a part is put beside the others. */
    public static Made duplicate(JsonText json, String path) {
        Slot entry = slot(json, path);
        String name = Names.fresh(json.root(), entry.parentPath(), entry.key());
        String copy = entry.parentPath() + "." + name;
        return new Made(Extent.setBeside(readyToGrow(json, entry.parentPath()).withCopy(path, name), copy), copy);
    }

    /** Renames an entry, and every value that names it. */
    public static Made rename(JsonText json, String path, String name) {
        Slot entry = slot(json, path);
        if (name.equals(entry.key())) {
            return new Made(json, path);
        }
        Names.holder(json.root(), entry.parentPath(), Named.checkedName(name)).ifPresent(other -> {
            throw new InputException(
                    "There is already a \"" + name + "\" in " + other.parentPath() + ".", "Choose another name.");
        });
        JsonText changed = json;
        for (Names.Mention mention : Names.mentionsOf(entry)) {
            changed = changed.with(mention.path(), JsonText.quote(name + mention.suffix()));
        }
        String renamed = entry.parentPath() + "." + name;
        return new Made(changed.without(renamed).withKeyRenamed(path, name), renamed);
    }

    /** The paths of the values that name an entry, which deleting it would leave in error. */
    public static List<String> usesOf(JsonText json, String path) {
        return Names.mentionsOf(slot(json, path)).stream()
                .map(Names.Mention::path)
                .toList();
    }

    /** The text for a case that moves to another folder, naming the same files as before. */
    public static JsonText relocated(JsonText json, Path from, Path to) {
        JsonText moved = json;
        for (Slot slot : root(json).descendants().toList()) {
            if (slot.kind() instanceof Literal.FilePath
                    && slot.written().orElse(null) instanceof Node.Text(String relative)
                    && !Objects.equals(from.getParent(), to.getParent())) {
                Path file = CaseFile.of(from, "{}").resolve(relative);
                moved = moved.with(slot.path(), JsonText.quote(pathFrom(to, file)));
            }
        }
        return moved;
    }

    /** How a case names a file: from its own folder, unless the file is on another drive. */
    public static String pathFrom(Path caseFile, Path file) {
        Path folder = caseFile.toAbsolutePath().resolveSibling("").normalize();
        Path target = file.toAbsolutePath().normalize();
        return (Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target)
                .toString()
                .replace('\\', '/');
    }

    /** A set that names no part means the only one, so it must name it before a second is added. */
    private static JsonText readyToGrow(JsonText json, String collection) {
        List<Slot> entries = slot(json, collection).children();
        JsonText ready = json;
        for (Slot set : Offers.entries(json.root(), List.of("test.sets")).toList()) {
            if (collection.equals("parts")
                    && entries.size() == 1
                    && set.nearest("part").written().isEmpty()) {
                ready = ready.with(
                        set.pathOf("part"), JsonText.quote(entries.getFirst().key()));
            }
        }
        return ready;
    }

    private static Optional<Variants<?>> variantsOf(Kind<?> kind) {
        return switch (kind) {
            case Variants<?> variants -> Optional.of(variants);
            case Schema<?> schema ->
                schema.parameters().stream()
                        .<Variants<?>>flatMap(parameter -> variantsOf(parameter.kind()).stream())
                        .findFirst();
            default -> Optional.empty();
        };
    }
}
