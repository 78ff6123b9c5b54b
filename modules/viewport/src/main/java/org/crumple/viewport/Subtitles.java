package org.crumple.viewport;

import java.util.Optional;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.render.Section;
import org.openide.util.NbBundle.Messages;

/** What the lines under the titles of set-ups and runs share. */
final class Subtitles {
    private Subtitles() {}

    @Messages({"# {0} - the rest", "# {1} - axis", "# {2} - position", "Subtitles_section={0}, cut at {1} = {2}"})
    static String withSection(String text, Optional<Section.Setting> section, Bounds specimen, UnitSystem units) {
        return section.map(setting -> {
                    double position = setting.positionIn(specimen);
                    boolean rounding =
                            Math.abs(position) < 1e-4 * specimen.size().length();
                    return Bundle.Subtitles_section(
                            text,
                            "xyz".charAt(setting.axis()),
                            units.format(rounding ? 0 : position, Dimension.LENGTH));
                })
                .orElse(text);
    }
}
