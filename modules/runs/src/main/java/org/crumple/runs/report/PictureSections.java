package org.crumple.runs.report;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.UnitSystem;
import org.crumple.post.HistoryPlot;
import org.crumple.post.RunPictures;
import org.crumple.post.ShapePicture;
import org.crumple.render.Cutaway;
import org.crumple.render.Pictures;
import org.crumple.results.Frame;
import org.crumple.results.History;

/** The shape at a few times, and the curves. */
record PictureSections(StoredRun run, UnitSystem units) {
    private static final int SHAPE_WIDTH = 800;

    void writeTo(Page page) {
        if (!Pictures.canDrawText()) {
            page.note(
                    "There are no pictures, because Java finds no fonts. Install fontconfig and a font such as DejaVu.");
            return;
        }
        List<Frame> frames = run.frames();
        if (!frames.isEmpty()) {
            page.section("Shape");
            List<BufferedImage> pictures = ShapePicture.drawAlike(frames, units, SHAPE_WIDTH);
            for (int shown = 0; shown < frames.size(); shown++) {
                page.smallPicture(pictures.get(shown), moment(frames.get(shown).time()));
            }
            page.note("All are to one scale, with colours averaged at the nodes."
                    + (ShapePicture.cutawayFor(frames.getFirst()) == Cutaway.NONE ? "" : " A quarter is cut away."));
        }
        List<HistoryPlot> plots =
                RunPictures.tellingPlots(run.history(), frames.stream().findFirst());
        if (run.history().rows().size() > 1 && !plots.isEmpty()) {
            page.section("Curves");
            plots.forEach(plot -> page.chart(plot.graph(), units, caption(plot.kind())));
        }
    }

    /** Without inertia the time says little, so the stroke is given as well. */
    private String moment(double time) {
        History history = run.history();
        String moment = "Time " + Display.format(time, Dimension.TIME);
        if (!history.has("stroke") || history.rows().isEmpty()) {
            return moment;
        }
        int found = Arrays.binarySearch(history.column("time"), time);
        int row = found >= 0 ? found : Math.max(0, -found - 2);
        return moment + ", stroke " + units.format(history.column("stroke")[row], Dimension.LENGTH);
    }

    private static String caption(HistoryPlot.Kind kind) {
        return switch (kind) {
            case FORCE_EXTENSION -> "Force against extension";
            case FORCE_STROKE -> "Force against stroke, unfiltered";
            case FORCE -> "Forces against time, unfiltered";
            case DISPLACEMENT -> "Displacements";
            case SPEED -> "Speeds";
            case ENERGY -> "Energy balance: the total should lie on the dashed line";
            case PART_ENERGY -> "Energy by part";
            case MOMENTUM -> "Linear momentum";
            case ANGULAR_MOMENTUM -> "Angular momentum about the origin";
            case ACCELERATION -> "Accelerations, unfiltered";
            case SECTION_FORCE -> "Forces through sections, unfiltered";
        };
    }
}
