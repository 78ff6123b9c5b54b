package org.crumple.material.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crumple.core.parameters.Node;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.Unit;

/** Writes values as a case holds them: in order, to five figures, with their units. */
final class Keys {
    private static final MathContext FIGURES = new MathContext(5);

    private final Map<String, Node> fields = new LinkedHashMap<>();

    static Keys law(String name, List<Constant> constants) {
        Keys keys = new Keys().text("law", name);
        constants.forEach(constant -> keys.quantity(constant.key(), constant.value(), constant.dimension()));
        return keys;
    }

    Keys put(String key, Node value) {
        fields.put(key, value);
        return this;
    }

    Keys text(String key, String value) {
        return put(key, new Node.Text(value));
    }

    Keys quantity(String key, double value, Dimension dimension) {
        if (dimension == Dimension.NONE) {
            return put(key, new Node.Numeral(rounded(value)));
        }
        Unit unit = Display.unitFor(dimension, value);
        return text(key, written(unit.fromSi(value)) + " " + unit.symbol());
    }

    /** Adds strains under a key, and the stresses. Points whose strains round alike become one. */
    Keys curve(String strainKey, StressStrain curve) {
        double[] strains = Arrays.stream(curve.strains()).map(Keys::rounded).toArray();
        int[] kept = IntStream.range(0, strains.length)
                .filter(k -> k == 0 || strains[k] > strains[k - 1])
                .toArray();
        Unit unit = Unit.parse(curve.lastStress() < 1e6 ? "kPa" : "MPa");
        put(
                strainKey,
                new Node.Items(Arrays.stream(kept)
                        .<Node>mapToObj(k -> new Node.Numeral(strains[k]))
                        .toList()));
        return text(
                "stress",
                Arrays.stream(kept)
                        .mapToObj(k -> written(unit.fromSi(curve.stresses()[k])))
                        .collect(Collectors.joining(" ", "", " " + unit.symbol())));
    }

    Node.Fields node() {
        return new Node.Fields(Collections.unmodifiableMap(new LinkedHashMap<>(fields)));
    }

    private static double rounded(double value) {
        return new BigDecimal(value).round(FIGURES).doubleValue();
    }

    private static String written(double value) {
        BigDecimal figures = new BigDecimal(value).round(FIGURES).stripTrailingZeros();
        return Math.abs(value) < 1e7 ? figures.toPlainString() : figures.toString();
    }
}
