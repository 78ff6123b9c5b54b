package org.crumple.render.stage;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crumple.cases.json.JsonText;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Unit;

/**
 * Some smooth faces of one part.
 *
 * @param middles a point on each, on the solved side of any plane of symmetry
 * @param size the part's diagonal, which says how finely the points must be written
 */
public record FaceChoice(String part, List<Vec3> middles, double size) {
    public static final FaceChoice NONE = new FaceChoice("", List.of(), 1);

    /** As a member of a case's {@code sets}. */
    public String json(Unit unit) {
        int decimals = 4 - (int) Math.floor(Math.log10(unit.fromSi(size)));
        String points = middles.stream()
                .map(point -> IntStream.range(0, 3)
                        .mapToObj(axis -> BigDecimal.valueOf(unit.fromSi(point.component(axis)))
                                .setScale(decimals, RoundingMode.HALF_EVEN)
                                .stripTrailingZeros()
                                .toPlainString())
                        .collect(Collectors.joining(" ", "\"", " " + unit.symbol() + "\"")))
                .collect(Collectors.joining(", "));
        return "{\"type\": \"faces\", \"part\": " + JsonText.quote(part) + ", \"near\": [" + points + "]}";
    }
}
