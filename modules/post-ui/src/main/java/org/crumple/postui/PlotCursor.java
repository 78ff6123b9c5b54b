package org.crumple.postui;

import java.awt.geom.Point2D;
import java.util.Optional;
import javax.swing.JLabel;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.post.Graph;
import org.crumple.post.Track;
import org.crumple.widgets.chart.ChartView;
import org.crumple.workbench.Workbench;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;

/** Ties a chart's cursor to the workbench's time, both ways, and reads out the values under it. */
@Messages({
    "# {0} - the time",
    "# {1} - the name of a channel",
    "# {2} - its value",
    "reading=At {0}: {1} {2}",
    "# {0} - the time",
    "# {1} - the stroke",
    "# {2} - the force",
    "readingOfPair=At {0}: {1}, {2}"
})
final class PlotCursor {
    final JLabel readout = Labels.quiet("plotReadout");

    private final ChartView chart;
    private @Nullable Track track;

    PlotCursor(ChartView chart) {
        this.chart = chart;
        chart.onPick(this::pick);
        Workbench.get().time.watch(_ -> place());
    }

    void follow(Track next) {
        track = next;
        place();
    }

    /** At the end of the curve, the cursor goes back to following the run. */
    private void pick(Point2D pointer) {
        Track picked = track;
        if (picked != null) {
            chart.scale().ifPresent(scale -> {
                double time = picked.timeAt(
                        pointer,
                        scale.values().getWidth(),
                        scale.values().getHeight(),
                        Workbench.get().time.get());
                Workbench.get().time.set(time >= picked.endTime() ? Workbench.LATEST : time);
            });
        }
    }

    private void place() {
        if (track == null) {
            return;
        }
        double time = Math.min(Workbench.get().time.get(), track.endTime());
        Point2D point = track.at(time);
        chart.mark(Optional.of(point));
        chart.graph().ifPresent(graph -> readout.setText(reading(graph, time, point)));
    }

    private static String reading(Graph graph, double time, Point2D point) {
        UnitSystem units = Workbench.get().units.get();
        String moment = units.format(time, Dimension.TIME);
        String name = graph.lines().getFirst().name();
        String value = units.format(point.getY(), graph.y().dimension());
        if (graph.x().dimension() == Dimension.TIME) {
            return Bundle.reading(moment, name, value);
        }
        String along = units.format(point.getX(), graph.x().dimension());
        return Bundle.readingOfPair(moment, along, value);
    }
}
