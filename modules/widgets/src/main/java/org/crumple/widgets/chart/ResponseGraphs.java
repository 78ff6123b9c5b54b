package org.crumple.widgets.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Measure;
import org.crumple.material.tester.Response;
import org.crumple.post.Graph;
import org.openide.util.NbBundle.Messages;

/** Draws what the material tester recorded. */
@Messages({
    "trueStrain=True strain",
    "trueStress=True stress",
    "engineeringStrain=Engineering strain",
    "engineeringStress=Engineering stress",
    "trueShortening=True shortening",
    "shortening=Shortening",
    "shearStrain=Shear strain",
    "shearStress=Shear stress",
    "volumeLoss=Loss of volume",
    "pressure=Pressure",
    "timeAxis=Time",
    "slowCurve=slow",
    "# {0} - a strain rate",
    "curveAtRate=at {0}/s"
})
public final class ResponseGraphs {
    private ResponseGraphs() {}

    /** A line for each of some tests, which share their path and differ in rate. */
    public static Graph of(List<Response> responses, boolean engineering) {
        LoadPath path = responses.getFirst().loading().path();
        Measure strain = engineering ? Measure.ENGINEERING_STRAIN : Measure.TRUE_STRAIN;
        Measure across = path == LoadPath.RELAXATION ? Measure.TIME : strain;
        Measure up = engineering ? Measure.ENGINEERING_STRESS : Measure.TRUE_STRESS;
        Map<String, Graph.Line> lines = new LinkedHashMap<>();
        for (Response response : responses) {
            String name = rateOf(response);
            lines.put(name, new Graph.Line(name, response.column(across), response.column(up)));
        }
        return new Graph(
                new Graph.Axis(acrossName(path, engineering), across.dimension()),
                new Graph.Axis(upName(path, engineering), Dimension.STRESS),
                List.copyOf(lines.values()));
    }

    /** Such as "slow" or "at 1000/s". */
    public static String rateOf(Response response) {
        double rate = response.loading().rate();
        return rate > 0 ? Bundle.curveAtRate(Display.number(rate)) : Bundle.slowCurve();
    }

    private static String acrossName(LoadPath path, boolean engineering) {
        return switch (path) {
            case TENSION, BIAXIAL, CYCLIC -> engineering ? Bundle.engineeringStrain() : Bundle.trueStrain();
            case COMPRESSION -> engineering ? Bundle.shortening() : Bundle.trueShortening();
            case SHEAR -> Bundle.shearStrain();
            case HYDROSTATIC -> Bundle.volumeLoss();
            case RELAXATION -> Bundle.timeAxis();
        };
    }

    private static String upName(LoadPath path, boolean engineering) {
        return switch (path) {
            case SHEAR -> Bundle.shearStress();
            case HYDROSTATIC -> Bundle.pressure();
            default -> engineering ? Bundle.engineeringStress() : Bundle.trueStress();
        };
    }
}
