package org.crumple.cases.edit;

import java.util.List;
import java.util.Optional;
import org.crumple.cases.json.JsonText;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Slot;
import org.crumple.core.parameters.Variants;
import org.jspecify.annotations.Nullable;

/** Changes an object to another of its variants, and keeps the values that still apply. */
final class Switching {
    /** Keys that mean the same in different shapes. */
    private static final List<String> WIDTHS = List.of("diameter", "outerDiameter", "outerWidth");

    private Switching() {}

    static JsonText to(JsonText json, String path, String variant) {
        Slot before = CaseEdits.slot(json, path);
        JsonText changed = json.with(before.pathOf(((Variants<?>) before.kind()).tag()), JsonText.quote(variant));
        Slot after = CaseEdits.slot(changed, path);
        Optional<Slot> width =
                WIDTHS.stream().flatMap(key -> after.find(key).stream()).findFirst();
        for (Slot old : before.children()) {
            // A ram's speed is no guide to a blow's, nor the reverse.
            boolean misleads = old.key().equals("speed")
                    && before.find("dwell").isPresent() != after.find("dwell").isPresent();
            if (old.kind() instanceof Named<?>
                    && after.find(old.key())
                            .filter(slot -> slot.kind() instanceof Named<?>)
                            .isPresent()) {
                changed = withoutOrphans(changed, old);
            } else if (old.written().isPresent()
                    && (misleads || after.find(old.key()).flatMap(Slot::meaning).isEmpty())) {
                changed = WIDTHS.contains(old.key())
                                && width.filter(slot -> slot.written().isEmpty())
                                        .isPresent()
                        ? changed.withKeyRenamed(old.path(), width.orElseThrow().key())
                        : changed.without(old.path());
            }
        }
        if (before.key().equals("shape") && !variant.equals("box") && !variant.equals("cylinder")) {
            changed = changed.without(before.parentPath() + ".mesh.refine");
        }
        if (variant.equals("file")) {
            for (String key : List.of("size", "layers", "imperfection")) {
                changed = changed.without(before.parentPath() + ".mesh." + key);
            }
        }
        if (before.parentPath().equals("materials")) {
            changed = MaterialStarts.switched(before, changed);
        } else if (before.key().equals("hardening")) {
            changed = HardeningStarts.switched(before, variant, changed);
        } else if (before.key().equals("rate")) {
            // Each rate law means something else by it.
            changed = changed.without(before.pathOf("referenceRate"));
        }
        JsonText completed = StartingValues.completed(changed, path);
        return path.equals("test") && !variant.equals("tension") && !variant.equals("collision")
                ? withoutMidPlane(completed)
                : completed;
    }

    /** Few tests have two ends alike, so a new one starts without a plane of symmetry across its axis. */
    private static JsonText withoutMidPlane(JsonText json) {
        Slot test = CaseEdits.slot(json, "test");
        Object axis = meaning(test, "axis");
        if (axis == null || !(meaning(test, "symmetry") instanceof List<?> planes) || !planes.contains(axis)) {
            return json;
        }
        return json.with(
                "test.symmetry",
                FieldText.list(planes.stream()
                        .filter(plane -> !plane.equals(axis))
                        .map(plane -> JsonText.quote(plane.toString()))));
    }

    /** Drops the entries of a collection that name something which the switch has removed. */
    private static JsonText withoutOrphans(JsonText json, Slot collection) {
        JsonText kept = json;
        for (Slot entry : collection.children()) {
            if (entry.meaning().isPresent()
                    && CaseEdits.slot(json, entry.path()).meaning().isEmpty()) {
                kept = kept.without(entry.path());
            }
        }
        return kept;
    }

    private static @Nullable Object meaning(Slot object, String key) {
        return object.find(key).flatMap(Slot::meaning).orElse(null);
    }
}
