package org.crumple.material.catalogue;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crumple.core.parameters.Node;

/** An object of a case file in the making. Each method gives a new one. */
record Keys(Map<String, Node> fields) {
    private static final Keys NONE = new Keys(Map.of());

    static Keys model(String name, String density) {
        return of("model", name).with("density", density);
    }

    static Keys solid(String model, String density, String youngsModulus, double poissonsRatio) {
        return model(model, density).with("youngsModulus", youngsModulus).with("poissonsRatio", poissonsRatio);
    }

    static Keys plastic(String density, String youngsModulus, double poissonsRatio, Keys hardening) {
        return solid("von-mises", density, youngsModulus, poissonsRatio).with("hardening", hardening);
    }

    static Keys table(String stresses, double... strains) {
        return of("law", "table").numbers("plasticStrain", strains).with("stress", stresses);
    }

    static Keys logarithmic(double coefficient, String referenceRate) {
        return of("law", "logarithmic").with("coefficient", coefficient).with("referenceRate", referenceRate);
    }

    static Keys of(String key, String text) {
        return NONE.with(key, text);
    }

    Keys with(String key, String text) {
        return with(key, new Node.Text(text));
    }

    Keys with(String key, double number) {
        return with(key, new Node.Numeral(number));
    }

    Keys with(String key, Keys inner) {
        return with(key, inner.node());
    }

    Keys numbers(String key, double... numbers) {
        return with(
                key,
                new Node.Items(DoubleStream.of(numbers)
                        .<Node>mapToObj(Node.Numeral::new)
                        .toList()));
    }

    Keys list(String key, Keys... items) {
        List<Node> nodes = Stream.of(items).<Node>map(Keys::node).toList();
        return with(key, new Node.Items(nodes));
    }

    CatalogueEntry verified(String name, String description, String source) {
        return entry(name, description, source, true);
    }

    CatalogueEntry unverified(String name, String description, String source) {
        return entry(name, description, source, false);
    }

    private CatalogueEntry entry(String name, String description, String source, boolean verified) {
        return new CatalogueEntry(
                name,
                description,
                with("source", source)
                        .with("verified", new Node.Truth(verified))
                        .node());
    }

    private Keys with(String key, Node value) {
        Map<String, Node> more = new LinkedHashMap<>(fields);
        more.put(key, value);
        return new Keys(Collections.unmodifiableMap(more));
    }

    private Node.Fields node() {
        return new Node.Fields(fields);
    }
}
