package org.crumple.results;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.jspecify.annotations.Nullable;

/** The text of summary.json. JSON has no NaN or infinity, so those are left out and read back as NaN. */
final class SummaryJson {
    private static final int FORMAT = 1;
    private static final String EXPLICIT = "explicit";

    private SummaryJson() {}

    static String write(Summary summary) {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("title", summary.title());
        json.addProperty("status", summary.status().name().toLowerCase(Locale.ROOT));
        json.addProperty("message", summary.message());
        json.add("wallTime", finite(summary.wallTime()));
        json.addProperty("steps", summary.steps());
        json.addProperty("iterations", summary.iterations());
        Summary.Crush crush = summary.crush();
        if (crush != null) {
            json.add("peakForce", finite(crush.peakForce()));
            json.add("meanForce", finite(crush.meanForce()));
            json.add("maxStroke", finite(crush.maxStroke()));
            json.add("absorbedEnergy", finite(crush.absorbedEnergy()));
        }
        json.add("energyResidual", finite(summary.energyResidual()));
        Summary.Health health = summary.health();
        if (health != null) {
            json.addProperty("scheme", health.explicit() ? EXPLICIT : "implicit");
            json.add("addedMass", finite(health.addedMass()));
            json.add("deepestPenetration", finite(health.deepestPenetration()));
            json.addProperty("erodedElements", health.erodedElements());
            JsonArray welds = new JsonArray();
            health.brokenWelds().forEach(welds::add);
            json.add("brokenWelds", welds);
        }
        JsonObject parts = new JsonObject();
        summary.parts().forEach((name, part) -> {
            JsonObject entry = new JsonObject();
            entry.add("mass", finite(part.mass()));
            entry.add("min", array(part.bounds().min()));
            entry.add("max", array(part.bounds().max()));
            parts.add(name, entry);
        });
        json.add("parts", parts);
        if (!summary.plugIns().isEmpty()) {
            JsonArray plugIns = new JsonArray();
            for (Summary.PlugIn plugIn : summary.plugIns()) {
                JsonObject entry = new JsonObject();
                entry.addProperty("model", plugIn.model());
                entry.addProperty("jar", plugIn.jar());
                entry.addProperty("sha256", plugIn.sha256());
                plugIns.add(entry);
            }
            json.add("plugIns", plugIns);
        }
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
    }

    static Summary parse(Place place, String text) {
        try {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            RunFiles.requireFormat(place, required(json, "format").getAsInt(), FORMAT);
            Map<String, Summary.Part> parts = new LinkedHashMap<>();
            required(json, "parts").getAsJsonObject().asMap().forEach((name, value) -> {
                JsonObject part = value.getAsJsonObject();
                Bounds bounds = new Bounds(vector(part, "min"), vector(part, "max"));
                parts.put(name, new Summary.Part(number(part.get("mass")), bounds));
            });
            return new Summary(
                    Summary.Status.valueOf(
                            required(json, "status").getAsString().toUpperCase(Locale.ROOT)),
                    json.has("title") ? json.get("title").getAsString() : null,
                    json.has("message") ? json.get("message").getAsString() : null,
                    number(json.get("wallTime")),
                    required(json, "steps").getAsLong(),
                    required(json, "iterations").getAsLong(),
                    json.has("maxStroke") ? crush(json) : null,
                    number(json.get("energyResidual")),
                    json.has("scheme") ? health(json) : null,
                    parts,
                    json.has("plugIns") ? plugIns(json) : List.of());
        } catch (JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | UnsupportedOperationException
                | IndexOutOfBoundsException e) {
            throw RunFiles.damaged(place, "a run's summary");
        }
    }

    private static Summary.Crush crush(JsonObject json) {
        return new Summary.Crush(
                number(json.get("peakForce")),
                number(json.get("meanForce")),
                number(json.get("maxStroke")),
                number(json.get("absorbedEnergy")));
    }

    private static Summary.Health health(JsonObject json) {
        return new Summary.Health(
                json.get("scheme").getAsString().equals(EXPLICIT),
                number(json.get("addedMass")),
                number(json.get("deepestPenetration")),
                required(json, "erodedElements").getAsLong(),
                required(json, "brokenWelds").getAsJsonArray().asList().stream()
                        .map(JsonElement::getAsString)
                        .toList());
    }

    private static List<Summary.PlugIn> plugIns(JsonObject json) {
        return required(json, "plugIns").getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(entry -> new Summary.PlugIn(
                        required(entry, "model").getAsString(),
                        required(entry, "jar").getAsString(),
                        required(entry, "sha256").getAsString()))
                .toList();
    }

    private static JsonElement required(JsonObject json, String key) {
        return json.has(key) ? json.get(key) : JsonNull.INSTANCE;
    }

    private static JsonElement finite(double value) {
        return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
    }

    private static double number(@Nullable JsonElement value) {
        return value == null || value.isJsonNull() ? Double.NaN : value.getAsDouble();
    }

    private static JsonArray array(Vec3 vector) {
        JsonArray array = new JsonArray();
        DoubleStream.of(vector.x(), vector.y(), vector.z()).forEach(value -> array.add(finite(value)));
        return array;
    }

    private static Vec3 vector(JsonObject json, String key) {
        JsonArray array = required(json, key).getAsJsonArray();
        return new Vec3(number(array.get(0)), number(array.get(1)), number(array.get(2)));
    }
}
