package org.crumple.cases.deck;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crumple.core.parameters.Node;

/**
 * A material, or an object inside one, with the keys of a case file and bare numbers in the deck's units. Each number's
 * dimension is that of its key. Temperatures are on the deck's scale. The density may be left out.
 *
 * {@snippet :
 * new Constants().with("model", "von-mises").with("youngsModulus", 210e3).with("poissonsRatio", 0.3)
 *         .with("hardening", new Constants().with("law", "table").with("plasticStrain", strains).with("stress", stresses));
 * }
 */
public final class Constants {
    private final Map<String, Node> fields = new LinkedHashMap<>();

    public Constants with(String key, String word) {
        return put(key, new Node.Text(word));
    }

    public Constants with(String key, double number) {
        return put(key, new Node.Numeral(number));
    }

    public Constants with(String key, double[] numbers) {
        return put(
                key,
                new Node.Items(
                        Arrays.stream(numbers).<Node>mapToObj(Node.Numeral::new).toList()));
    }

    public Constants with(String key, Constants inner) {
        return put(key, inner.node());
    }

    public Constants with(String key, List<Constants> inner) {
        return put(key, new Node.Items(inner.stream().<Node>map(Constants::node).toList()));
    }

    public Node.Fields node() {
        return new Node.Fields(Collections.unmodifiableMap(fields));
    }

    private Constants put(String key, Node value) {
        fields.put(key, value);
        return this;
    }
}
