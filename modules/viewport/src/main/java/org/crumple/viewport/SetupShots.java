package org.crumple.viewport;

import java.util.Optional;
import org.crumple.cases.assembly.Assembly;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.render.Picker;
import org.crumple.render.Scene;
import org.crumple.render.Section;
import org.crumple.render.stage.FaceChoice;
import org.crumple.render.stage.Highlight;
import org.crumple.render.stage.SetupStage;
import org.crumple.runs.WholeSpecimen;
import org.crumple.viewport.canvas.Shot;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;

/** Makes the shots of one checked case, and holds the faces chosen on it. Its work is for one background thread. */
final class SetupShots {
    private final Assembly assembly;
    private final String title;
    private @Nullable SetupStage stage;
    private volatile FaceChoice faces = FaceChoice.NONE;

    SetupShots(Assembly assembly, String title) {
        this.assembly = assembly;
        this.title = title;
    }

    FaceChoice faces() {
        return faces;
    }

    void choose(Optional<Picker.Hit> hit, boolean adding) {
        faces = stage().choose(faces, hit, adding);
    }

    @Messages({"# {0} - count", "SetupShots_subtitle=Set-up, {0,choice,1#1 element|1<{0,number,integer} elements}"})
    Shot shot(Optional<Section.Setting> section, String selectedKey, Optional<Highlight> highlight, UnitSystem units) {
        int elements = assembly.symmetry().copies()
                * assembly.parts().values().stream()
                        .mapToInt(Mesh::elementCount)
                        .sum();
        Scene scene = new Scene(
                highlight
                        .filter(picked -> picked.suits(assembly))
                        .map(picked -> stage().bodies(section, picked))
                        .orElseGet(() -> stage().bodies(section, selectedKey, faces)),
                Optional.empty(),
                title,
                Subtitles.withSection(Bundle.SetupShots_subtitle(elements), section, stage().bounds(), units));
        return new Shot(scene, scene.outline(), stage().labels(), Dimension.NONE);
    }

    /** With no captions and nothing selected. */
    Shot preview() {
        Scene scene = new Scene(stage().bodies(Optional.empty(), "", FaceChoice.NONE), Optional.empty(), "", "");
        return new Shot(scene, scene.outline(), stage().labels(), Dimension.NONE);
    }

    private SetupStage stage() {
        if (stage == null) {
            WholeSpecimen whole = WholeSpecimen.of(assembly);
            stage = new SetupStage(assembly, whole.parts(), whole.tools());
        }
        return stage;
    }
}
