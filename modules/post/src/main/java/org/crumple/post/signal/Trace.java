package org.crumple.post.signal;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crumple.core.table.LabUnits;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Unit;

/**
 * One column of a recording, as written.
 *
 * @param number its place, from 1
 * @param name may be empty, as may {@code unit}
 * @param values NaN where there is none
 */
public record Trace(int number, String name, String unit, double[] values) {
    private static final Map<Dimension, Pattern> NAMES = Map.of(
            Dimension.TIME, Pattern.compile("(?iu)^t$|\\btime|zeit|temps\\b|tiempo|時間"),
            Dimension.FORCE, Pattern.compile("(?iu)^f$|force|load|kraft|fuerza|荷重|試験力"),
            Dimension.LENGTH,
                    Pattern.compile("(?iu)stroke|disp|travel|position|extension|crosshead|deflection|weg|placement|変位"),
            Dimension.ACCELERATION, Pattern.compile("(?iu)^a[xyz]?$|acc|decel|beschl|加速度"));

    /** The unit, if it is one of this dimension, however loosely it is written. */
    public static Optional<Unit> unitOf(String written, Dimension dimension) {
        boolean gravities = written.strip().matches("(?i)g(?:'?s|n)?");
        // In a signal, g is never the weight of a gram.
        return gravities && dimension == Dimension.FORCE
                ? Optional.empty()
                : LabUnits.find(gravities ? "g" : written, dimension);
    }

    /** Whether its unit, or with no unit its name, says that it holds this kind of quantity. */
    public boolean holds(Dimension dimension) {
        Pattern names = NAMES.get(dimension);
        return unit.isEmpty()
                ? names != null && names.matcher(name).find()
                : unitOf(unit, dimension).isPresent();
    }

    /** Whether nothing says what it holds. */
    public boolean isUnexplained() {
        return unit.isEmpty() && NAMES.keySet().stream().noneMatch(this::holds);
    }

    /** As messages name it: {@code 3 "Load" (kN)}. */
    @Override
    public String toString() {
        return number + (name.isEmpty() ? "" : " \"" + name + "\"") + (unit.isEmpty() ? "" : " (" + unit + ")");
    }
}
