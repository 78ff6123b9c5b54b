package org.crumple.widgets.forms;

import java.awt.Component;
import java.awt.event.HierarchyEvent;
import java.awt.event.HierarchyListener;
import java.util.List;
import org.crumple.workbench.Watched;

/** Keeps a component up to date for as long as it is in a window, and holds on to nothing after that. */
public final class Following implements HierarchyListener {
    private final Runnable refresh;
    private final List<Watched<?>> values;
    private List<Watched.Watch> watches = List.of();

    private Following(Runnable refresh, List<Watched<?>> values) {
        this.refresh = refresh;
        this.values = values;
    }

    /** Refreshes now, each time that the component joins a window, and after each change to a value while it is there. */
    public static void follow(Component component, Runnable refresh, Watched<?>... values) {
        component.addHierarchyListener(new Following(refresh, List.of(values)));
        refresh.run();
    }

    @Override
    public void hierarchyChanged(HierarchyEvent event) {
        if ((event.getChangeFlags() & HierarchyEvent.DISPLAYABILITY_CHANGED) != 0) {
            watches.forEach(Watched.Watch::stop);
            watches = event.getComponent().isDisplayable()
                    ? values.stream()
                            .map(value -> value.watch(_ -> refresh.run()))
                            .toList()
                    : List.of();
        }
    }
}
