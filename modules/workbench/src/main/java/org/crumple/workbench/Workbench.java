package org.crumple.workbench;

import java.util.Optional;
import org.crumple.core.units.UnitSystem;
import org.crumple.render.stage.Highlight;
import org.openide.util.Lookup;

/** What the user is looking at. Windows follow these values and set them, and so need not know each other. */
public final class Workbench {
    /** The value of {@link #time} that follows a run's latest result. */
    public static final double LATEST = Double.POSITIVE_INFINITY;

    private static final Workbench INSTANCE = new Workbench();

    public final Watched<Optional<CaseSession>> activeCase = new Watched<>(Optional.empty());

    /** The dotted path of what is selected in the active case, such as {@code parts.tube}; empty for the whole case. */
    public final Watched<String> selectedKey = new Watched<>("");

    /** What of a part's mesh the viewport picks out, in place of the selected key. */
    public final Watched<Optional<Highlight>> highlight = new Watched<>(Optional.empty());

    /** The run whose results are shown; with none, the viewport shows the active case's set-up. */
    public final Watched<Optional<RunSession>> activeRun = new Watched<>(Optional.empty());

    /** The simulated time, in seconds, of both the plots' cursor and the viewport's frame. */
    public final Watched<Double> time = new Watched<>(LATEST);

    public final Watched<UnitSystem> units = new Watched<>(UnitSystem.METRIC);
    public final Watched<Boolean> dark = new Watched<>(false);

    private Workbench() {}

    public static Workbench get() {
        return INSTANCE;
    }

    /** The service that another module registers. */
    public static <S> S service(Class<S> type) {
        S found = Lookup.getDefault().lookup(type);
        if (found == null) {
            throw new IllegalStateException("No module provides " + type.getSimpleName() + ".");
        }
        return found;
    }
}
