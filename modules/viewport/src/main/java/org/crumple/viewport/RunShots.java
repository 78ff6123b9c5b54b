package org.crumple.viewport;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.render.Scene;
import org.crumple.render.Section;
import org.crumple.render.stage.Field;
import org.crumple.render.stage.RunStage;
import org.crumple.results.Frame;
import org.crumple.results.FrameFile;
import org.crumple.results.History;
import org.crumple.results.RunReader;
import org.crumple.results.Summary;
import org.crumple.viewport.canvas.Shot;
import org.crumple.workbench.RunSession;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;

/** Makes the shots of one run. Its work is for one background thread. */
final class RunShots {
    private final Path folder;
    private final HeapTrim trim = new HeapTrim();
    private @Nullable RunStage stage;
    private List<FrameFile> known = List.of();

    sealed interface Outcome {}

    record Shown(Shot shot, Field field, List<Field> offered) implements Outcome {}

    record Unreadable(String reason) implements Outcome {}

    RunShots(Path folder) {
        this.folder = folder;
    }

    @Messages({
        "RunShots_plasticStrain=Plastic strain",
        "RunShots_vonMises=Von Mises stress",
        "RunShots_displacement=Displacement",
        "RunShots_speed=Speed",
        "RunShots_thickness=Thickness",
        "RunShots_temperature=Temperature",
        "RunShots_damage=Damage"
    })
    static String nameOf(Field field) {
        return switch (field) {
            case PLASTIC_STRAIN -> Bundle.RunShots_plasticStrain();
            case VON_MISES -> Bundle.RunShots_vonMises();
            case DISPLACEMENT -> Bundle.RunShots_displacement();
            case SPEED -> Bundle.RunShots_speed();
            case THICKNESS -> Bundle.RunShots_thickness();
            case TEMPERATURE -> Bundle.RunShots_temperature();
            case DAMAGE -> Bundle.RunShots_damage();
        };
    }

    /** Unless a field that the run has is chosen, it takes the one that tells most. */
    Outcome shot(
            RunSession.Contents contents,
            FrameFile file,
            Optional<Field> chosen,
            Optional<Section.Setting> section,
            UnitSystem units) {
        try {
            RunStage run = stageFor(contents.frames());
            Field field = chosen.filter(run.fields()::contains).orElseGet(() -> run.tellingField(file));
            Scene scene = new Scene(
                    run.bodies(file, field, section),
                    Optional.of(run.legend(field, nameOf(field), units.unitFor(field.dimension()))),
                    contents.summary()
                            .map(Summary::title)
                            .filter(title -> !title.isBlank())
                            .orElse(String.valueOf(folder.getFileName())),
                    Subtitles.withSection(
                            moment(contents.history(), file.time(), units), section, run.bounds(), units));
            return new Shown(new Shot(scene, run.outline(), List.of(), field.dimension()), field, run.fields());
        } catch (InputException refusal) {
            Finding fault = refusal.findings().getFirst();
            return new Unreadable(file.name() + ": " + fault.message() + " " + fault.remedy());
        }
    }

    private Frame read(FrameFile file) {
        trim.beforeFrame();
        return new RunReader(folder).frame(file);
    }

    /** A run only adds frames; any other change means that the folder was written again. */
    private RunStage stageFor(List<FrameFile> frames) {
        if (stage == null
                || frames.size() < known.size()
                || !frames.subList(0, known.size()).equals(known)) {
            stage = new RunStage(this::read, frames);
        }
        known = frames;
        return stage;
    }

    @Messages({
        "# {0} - time",
        "RunShots_time=At {0}",
        "# {0} - time",
        "# {1} - stroke",
        "RunShots_stroke=At {0}, stroke {1}"
    })
    private static String moment(History history, double time, UnitSystem units) {
        String when = units.format(time, Dimension.TIME);
        if (history.has("stroke")) {
            double[] times = history.column("time");
            for (int row = 0; row < times.length; row++) {
                if (Math.abs(times[row] - time) <= 1e-6 * time) {
                    return Bundle.RunShots_stroke(when, units.format(history.column("stroke")[row], Dimension.LENGTH));
                }
            }
        }
        return Bundle.RunShots_time(when);
    }
}
