package org.crumple.post.signal;

import java.util.Optional;
import org.crumple.core.table.LabUnits;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Unit;

/**
 * A signal with its unit.
 *
 * @param signal its values are in that unit
 * @param unit empty if unknown; it need not be one that can be converted
 */
public record Measured(Signal signal, String unit) {
    private static final String PER_SECOND = "/s";
    private static final String SECONDS = " s";

    /** In another unit, if both are known and measure the same. */
    public Optional<Measured> in(String other) {
        if (other.equals(unit)) {
            return Optional.of(this);
        }
        return known(unit)
                .flatMap(from -> known(other)
                        .filter(to -> to.powers().equals(from.powers()))
                        .map(to -> new Measured(signal.map(value -> to.fromSi(from.toSi(value))), other)));
    }

    /** Empty unless this is an acceleration. */
    public Optional<Measured> acceleration() {
        return in(Dimension.ACCELERATION.siSymbol());
    }

    public Measured with(Signal changed) {
        return new Measured(changed, unit);
    }

    /** An acceleration gives m/s, and then m. */
    public Measured integral() {
        return acceleration()
                .map(si -> new Measured(si.signal.integral(), "m/s"))
                .orElseGet(() -> new Measured(signal.integral(), changedUnit(PER_SECOND, SECONDS)));
    }

    public Measured derivative() {
        Measured plain = acceleration().orElse(this);
        return new Measured(
                plain.signal.derivative(),
                plain.changedUnit(SECONDS, PER_SECOND).replace("/s/s", "/s^2").replace("/s^2/s", "/s^3"));
    }

    static Optional<Unit> known(String unit) {
        return Trace.unitOf(unit, Dimension.ACCELERATION).or(() -> LabUnits.find(unit));
    }

    private String changedUnit(String cancelled, String added) {
        if (unit.isEmpty() || unit.endsWith(cancelled)) {
            return unit.substring(0, Math.max(0, unit.length() - cancelled.length()));
        }
        // Everything after a slash divides.
        return added.equals(SECONDS) && unit.contains("/") ? "s " + unit : unit + added;
    }
}
