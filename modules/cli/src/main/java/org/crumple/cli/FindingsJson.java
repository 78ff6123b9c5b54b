package org.crumple.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.crumple.core.findings.Finding;

/** Prints the one object that {@code --json} asks for. */
final class FindingsJson {
    private FindingsJson() {}

    /** An object that holds only a status. */
    static JsonObject status(String status) {
        JsonObject json = new JsonObject();
        json.addProperty("status", status);
        return json;
    }

    /** Prints the object, with the findings added. */
    static void print(JsonObject json, List<Finding> findings, PrintWriter out) {
        JsonArray list = new JsonArray();
        findings.forEach(finding -> list.add(of(finding)));
        json.add("findings", list);
        String text = new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(json);
        // Escapes keep the text right whatever the encoding of the stream.
        text.chars()
                .forEach(letter -> out.print(letter < 128 ? Character.toString(letter) : "\\u%04x".formatted(letter)));
        out.println();
    }

    private static JsonObject of(Finding finding) {
        JsonObject json = new JsonObject();
        json.addProperty("severity", finding.severity().name().toLowerCase(Locale.ROOT));
        json.addProperty("file", finding.place().file());
        json.addProperty("line", finding.place().line());
        json.addProperty("column", finding.place().column());
        json.addProperty("key", finding.place().key());
        json.addProperty("message", finding.message());
        json.addProperty("remedy", finding.remedy());
        return json;
    }
}
