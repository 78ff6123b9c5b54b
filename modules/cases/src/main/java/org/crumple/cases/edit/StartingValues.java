package org.crumple.cases.edit;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crumple.cases.json.JsonText;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Kind;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Range;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Slot;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.UnitSystem;

/** Fills in what a new object needs, so that it is valid and lies where the specimen is. */
final class StartingValues {
    /** JSON by key, or by variant and key. The material is a mild steel. */
    private static final Map<String, String> FIXED = Map.ofEntries(
            Map.entry("density", "\"7850 kg/m^3\""),
            Map.entry("youngsModulus", "\"210 GPa\""),
            Map.entry("poissonsRatio", "0.3"),
            Map.entry("yieldStress", "\"250 MPa\""),
            Map.entry("stress", "\"250 600 MPa\""),
            Map.entry("mooney-rivlin.density", "\"1100 kg/m^3\""),
            Map.entry("c10", "\"0.6 MPa\""),
            Map.entry("mooney-rivlin.bulkModulus", "\"200 MPa\""),
            Map.entry("bulkModulus", "\"175 GPa\""),
            Map.entry("shearModulus", "\"81 GPa\""),
            Map.entry("hardeningModulus", "\"350 MPa\""),
            Map.entry("hardeningExponent", "0.3"),
            Map.entry("cowper-symonds.referenceRate", "\"40 1/s\""),
            Map.entry("cowper-symonds.exponent", "5"),
            Map.entry("logarithmic.coefficient", "0.02"),
            Map.entry("specificHeat", "\"460 J/kg K\""),
            Map.entry("meltingTemperature", "\"1800 K\""),
            Map.entry("plastic-strain.plasticStrain", "0.8"),
            Map.entry("d1", "0.8"),
            Map.entry("flat.diameter", "\"10 mm\""),
            Map.entry("cone.diameter", "\"10 mm\""),
            Map.entry("depth", "\"0.2 mm\""),
            Map.entry("path", "\"mesh.msh\""),
            Map.entry("unit", "\"mm\""),
            Map.entry("time", "\"0 1 s\""),
            Map.entry("factor", "[0, 1]"),
            Map.entry("direction", "\"-z\""),
            Map.entry("force", "\"0 0 -1 kN\""),
            Map.entry("moment", "\"0 0 1 N m\""),
            Map.entry("turned.angle", "\"10 deg\""),
            Map.entry("pressure", "\"1 MPa\""),
            Map.entry("mass", "\"10 kg\""),
            Map.entry("duration", "\"5 ms\""),
            Map.entry("friction", "0.2"));

    private final Extent extent;
    private JsonText json;

    private StartingValues(JsonText json) {
        this.json = json;
        extent = Extent.ofParts(json.root());
    }

    /** The text with every required key of an object written. */
    static JsonText completed(JsonText json, String path) {
        StartingValues values = new StartingValues(json);
        values.complete(path);
        return values.json;
    }

    static boolean takes(Slot slot, String value) {
        return new Findings()
                .attempt(Place.NOWHERE, () -> slot.read(new JsonText("", value).root()))
                .isPresent();
    }

    static String name(String collection, Kind<?> each, String kind) {
        return switch (collection) {
            case "parts" -> kind.equals("file") ? "part" : kind.replace('-', ' ');
            case "test.loads", "test.preload.loads", "test.probes", "test.joints" -> kind.replace('-', ' ');
            default -> each.describe().toLowerCase(Locale.ROOT);
        };
    }

    private void complete(String path) {
        if (CaseEdits.slot(json, path).kind() instanceof Variants<?> variants) {
            suggest(path + "." + variants.tag(), JsonText.quote(variants.names().getFirst()));
        }
        Slot object = CaseEdits.slot(json, path);
        place(object);
        for (Slot slot : CaseEdits.slot(json, path).children()) {
            boolean isObject = slot.kind() instanceof Schema<?> || slot.kind() instanceof Variants<?>;
            if (slot.isRequired() && isObject) {
                suggest(slot.path(), "{}");
                complete(slot.path());
            } else if (slot.isRequired() && slot.written().isEmpty() && ListItems.holdsObjects(slot)) {
                json = ListItems.extended(json, CaseEdits.slot(json, slot.path()));
            } else if (slot.isRequired() && slot.written().isEmpty()) {
                String value = valueFor(object, slot);
                // A plug-in's key may mean something else than ours of that name.
                boolean misfits = object.parentPath().equals("materials") && !takes(slot, value);
                suggest(slot.path(), misfits ? byKind(slot, slot.kind()) : value);
            }
        }
    }

    /** Writes the values that depend on what else is in the case. */
    private void place(Slot object) {
        String type = object.schema().map(Schema::name).orElse("");
        int others =
                (int) Offers.entries(json.root(), List.of(object.parentPath())).count() - 1;
        if (object.path().equals("test")) {
            placeTest(object, type);
        }
        if (object.parentPath().endsWith(".regions")) {
            suggest(object.pathOf("of"), JsonText.quote(object.key()));
        }
        if (object.path().endsWith(".mesh.refine")) {
            suggest(object.pathOf("size"), Amounts.json(Dimension.LENGTH, extent.height() / 20));
            suggest(object.pathOf("radius"), Amounts.json(Dimension.LENGTH, extent.height() / 5));
        }
        switch (object.parentPath()) {
            case "materials" ->
                MaterialStarts.typical(type).forEach((key, value) -> suggest(object.pathOf(key), value));
            case "test.velocities" -> placeVelocity(object);
            case "test.joints" -> placeJoint(object, type);
            case "test.supports", "test.loads" -> {
                if (type.equals("turned") || type.equals("moment")) {
                    placeOnCoupling(object);
                }
            }
            case "test.probes" -> {
                if (type.equals("section")) {
                    suggest(object.pathOf("point"), length(extent.centre()));
                    suggest(object.pathOf("normal"), "\"z\"");
                } else if (type.equals("extensometer")) {
                    Vec3 quarter = Vec3.Z.times(extent.height() / 4);
                    suggest(object.pathOf("from"), length(extent.centre().minus(quarter)));
                    suggest(object.pathOf("to"), length(extent.centre().plus(quarter)));
                }
            }
            case "test.tools" -> {
                // The first plane is a bed, and the next tool comes from above.
                boolean bed = others == 0;
                if (type.equals("plane")) {
                    suggest(object.pathOf("point"), length(bed ? extent.bottom() : extent.top()));
                    suggest(object.pathOf("normal"), bed ? "\"z\"" : "\"-z\"");
                } else if (type.equals("roller") || type.equals("indenter")) {
                    LabStartingValues.tool(type, extent).forEach((key, value) -> suggest(object.pathOf(key), value));
                } else {
                    suggest(object.pathOf("shape.type"), "\"sphere\"");
                    suggest(object.pathOf("position"), length(extent.top()));
                }
            }
            case "test.symmetry" -> {
                suggest(object.pathOf("point"), length(extent.centre()));
                suggest(
                        object.pathOf("normal"),
                        JsonText.quote(List.of("y", "x", "z").get(others % 3)));
            }
            case "test.sets" -> {
                if (type.equals("plane")) {
                    suggest(object.pathOf("point"), length(extent.top()));
                    suggest(object.pathOf("normal"), "\"z\"");
                }
                List<String> parts = Offers.of(object.nearest("part"));
                if (parts.size() > 1) {
                    suggest(object.pathOf("part"), JsonText.quote(parts.getFirst()));
                }
            }
            default -> {}
        }
    }

    private void placeTest(Slot test, String type) {
        LabStartingValues.test(
                        type,
                        extent,
                        test.find("axis").flatMap(Slot::meaning).orElse("z").toString())
                .forEach((key, value) -> suggest(test.pathOf(key), value));
        if ((type.equals("drop") || type.equals("impact"))
                && test.nearest("height").written().isEmpty()) {
            suggest(test.pathOf("speed"), "\"5 m/s\"");
        }
        if (type.equals("collision") && test.nearest("velocities").written().isEmpty()) {
            // The editor sets new parts side by side along x, so the first runs into the second.
            Offers.entries(json.root(), List.of("parts"))
                    .findFirst()
                    .ifPresent(part -> suggest(
                            test.pathOf("velocities"),
                            "{\"velocity\": {\"of\": " + JsonText.quote(part.key())
                                    + ", \"velocity\": \"5 0 0 m/s\"}}"));
        }
    }

    /** The nodes of solids cannot be turned, so what turns them gains a coupling to act on. */
    private void placeOnCoupling(Slot turning) {
        Slot set = turning.nearest("set");
        Optional<String> group =
                Offers.of(set).stream().filter(name -> name.contains(".")).findFirst();
        if (set.written().isEmpty() && group.isPresent()) {
            String name = Names.fresh(json.root(), "test.joints", "coupling");
            json = json.withRoomIn("test.joints")
                    .with(
                            "test.joints." + name,
                            "{\"type\": \"coupling\", \"set\": " + JsonText.quote(group.get()) + "}");
            complete("test.joints." + name);
            suggest(set.path(), JsonText.quote(name));
        }
    }

    /** Nothing can be thrown without inertia, so a custom test that has none gains a step. */
    private void placeVelocity(Slot velocity) {
        suggest(velocity.pathOf("velocity"), "\"0 0 -5 m/s\"");
        boolean inertia = Offers.entries(json.root(), List.of("test.steps"))
                .anyMatch(step -> step.nearest("inertia").meaning().equals(Optional.of(true)));
        if (!inertia && CaseEdits.root(json).find("test.steps").isPresent()) {
            String step = "test.steps." + Names.fresh(json.root(), "test.steps", "blow");
            json = json.withRoomIn("test.steps").with(step, "{\"duration\": \"5 ms\", \"inertia\": true}");
        }
    }

    private void placeJoint(Slot joint, String type) {
        if (type.equals("coupling") || type.equals("equation")) {
            return;
        }
        List<String> parts =
                Offers.entries(json.root(), List.of("parts")).map(Slot::key).toList();
        List<String> ends = type.equals("tie") && parts.size() < 2
                ? Offers.of(joint.nearest("between")).stream()
                        .filter(name -> !parts.contains(name))
                        .toList()
                : parts;
        if (ends.size() < (type.equals("tie") ? 2 : 1)) {
            throw new InputException("This joint needs two things to join.", "Add a part or a set first.");
        }
        suggest(
                joint.pathOf("between"),
                FieldText.list(Stream.of(ends.getFirst(), ends.getLast()).map(JsonText::quote)));
        if (!type.equals("tie")) {
            suggest(joint.pathOf("diameter"), Amounts.json(Dimension.LENGTH, Math.min(0.005, extent.height() / 5)));
        }
    }

    private String valueFor(Slot object, Slot slot) {
        return switch (slot.key()) {
            case "min" -> length(extent.min());
            case "max" -> length(extent.max());
            case "from" -> length(extent.bottom());
            case "point", "centre", "to" -> length(extent.top());
            case "velocity" -> "\"0 0 -5 m/s\"";
            case "near" -> "[" + length(extent.top()) + "]";
            case "radius" ->
                Amounts.json(
                        Dimension.LENGTH,
                        Double.parseDouble(Display.number(
                                0.75 * extent.max().minus(extent.min()).length())));
            case "stroke" -> Amounts.json(Dimension.LENGTH, extent.height() / 2);
            case "height" -> Amounts.json(Dimension.LENGTH, lengthAround(object) / 2);
            case "halfLength" -> Amounts.json(Dimension.LENGTH, lengthAround(object) / 5);
            case "travel" -> Amounts.json(Dimension.LENGTH, extent.height() / 10);
            case "plasticStrain" -> slot.kind() instanceof Numeric.Series ? "[0, 1]" : "0.5";
            case "between" -> unusedPair(slot);
            case "set", "of", "carries" -> {
                String end = object.schema()
                                .filter(schema -> schema.name().equals("fixed"))
                                .isPresent()
                        ? ".bottom"
                        : ".top";
                yield JsonText.quote(Offers.of(slot).stream()
                        .filter(name -> name.endsWith(end))
                        .findFirst()
                        .orElseGet(() -> first(slot)));
            }
            default ->
                fixed(object.schema().map(Schema::name).orElse(""), slot.key())
                        .orElseGet(() -> byKind(slot, slot.kind()));
        };
    }

    private static Optional<String> fixed(String variant, String key) {
        return StartingSizes.of(variant, key)
                .map(JsonText::quote)
                .or(() -> Optional.ofNullable(FIXED.getOrDefault(variant + "." + key, FIXED.get(key))));
    }

    /** The length of the shape that holds a trigger. */
    private double lengthAround(Slot trigger) {
        Slot length = CaseEdits.slot(json, trigger.parentPath()).nearest("length");
        return length.meaning().orElse(null) instanceof Double value ? value : extent.height();
    }

    /** For keys that are not known here, such as those of a material model from a plug-in. */
    private static String byKind(Slot slot, Kind<?> kind) {
        return switch (kind) {
            case Numeric.Quantity(Dimension dimension, Range range) ->
                Amounts.json(dimension, inside(dimension, range));
            case Numeric.Count count -> Integer.toString(count.least());
            case Numeric.Series series -> "[" + byKind(slot, series.each()) + "]";
            case Numeric.Vector vector -> FieldText.list(Collections.nCopies(3, byKind(slot, vector.each())).stream());
            case Literal.Flag _ -> "false";
            case Literal.Text _, Literal.FilePath _ -> "\"\"";
            case Named<?> _, Schema<?> _, Variants<?> _ -> "{}";
            case Numeric.Direction _, Literal.Choice _, Literal.Reference _, ListOf<?> _ -> JsonText.quote(first(slot));
        };
    }

    private static double inside(Dimension dimension, Range range) {
        double one = UnitSystem.METRIC.unitFor(dimension).toSi(1);
        return DoubleStream.of(one, (range.least() + range.most()) / 2, range.least() + one, range.most() - one)
                .filter(value -> Double.isFinite(value) && range.contains(value))
                .findFirst()
                .orElse(0);
    }

    private static String first(Slot slot) {
        return Offers.of(slot).stream()
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "This needs a " + slot.key() + ", and the case has none.", "Add one first."));
    }

    private String unusedPair(Slot between) {
        List<String> names = Offers.of(between).reversed();
        Set<Object> used = Offers.entries(json.root(), List.of("test.contacts"))
                .flatMap(contact -> contact.nearest("between").meaning().stream())
                .collect(Collectors.toSet());
        return Offers.entries(json.root(), List.of("parts"))
                .flatMap(part -> names.stream().map(other -> List.of(part.key(), other)))
                .filter(pair -> !used.contains(pair) && !used.contains(pair.reversed()))
                .map(pair -> FieldText.list(pair.stream().map(JsonText::quote)))
                .findFirst()
                .orElseThrow(() -> new InputException("Every pair has a contact already.", "Change one of those."));
    }

    private void suggest(String path, String value) {
        json = json.root().find(path).isPresent() ? json : json.with(path, value);
    }

    private static String length(Vec3 point) {
        return Amounts.json(Dimension.LENGTH, point);
    }
}
