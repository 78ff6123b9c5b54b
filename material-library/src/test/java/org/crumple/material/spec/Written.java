package org.crumple.material.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.Place;
import org.crumple.core.parameters.Cursor;
import org.crumple.core.parameters.Node;
import org.crumple.material.law.MaterialLaw;

/** Materials as a case writes them, for tests. */
public final class Written {
    private Written() {}

    /** Keys and values in turn. A value is text, a number, a node or a list of numbers. */
    public static Node.Fields fields(Object... entries) {
        Map<String, Node> fields = new LinkedHashMap<>();
        for (int k = 0; k < entries.length; k += 2) {
            fields.put(
                    (String) entries[k],
                    switch (entries[k + 1]) {
                        case Node node -> node;
                        case Number number -> new Node.Numeral(number.doubleValue());
                        default -> new Node.Text(entries[k + 1].toString());
                    });
        }
        return new Node.Fields(fields);
    }

    public static Node.Items list(Node... items) {
        return new Node.Items(List.of(items));
    }

    public static MaterialLaw law(String model, Object... entries) {
        Map<String, Node> all = new LinkedHashMap<>(
                fields("model", model, "density", "1000 kg/m^3").fields());
        all.putAll(fields(entries).fields());
        return Materials.declaration()
                .read(Cursor.atRoot(new Node.Fields(all), _ -> Place.NOWHERE, new Findings()))
                .law();
    }

    public static MaterialLaw solid(String model, String youngsModulus, double poissonsRatio, Object... entries) {
        return law(
                model,
                Stream.concat(
                                Stream.of("youngsModulus", youngsModulus, "poissonsRatio", poissonsRatio),
                                Stream.of(entries))
                        .toArray());
    }
}
