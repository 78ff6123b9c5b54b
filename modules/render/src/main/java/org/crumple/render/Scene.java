package org.crumple.render;

import java.util.List;

/**
 * All that is drawn, ready for any camera.
 *
 * @param solid the parts and the opaque tools
 * @param exposure how much of the sky each corner of {@code solid} sees, from 0 to 1
 * @param glass the tools that are seen through
 */
public record Scene(Surface solid, double[] exposure, Surface glass, Legend legend, String title, String subtitle) {
    /** Works out the soft shadows that the parts cast. That costs more than a picture does, so keep the scene. */
    public static Scene of(
            Surface parts,
            List<Surface> opaqueTools,
            List<Surface> glassTools,
            Legend legend,
            String title,
            String subtitle) {
        Surface solid = Surface.join(List.of(parts, Surface.join(opaqueTools)));
        return new Scene(solid, Occlusion.exposure(solid, parts), Surface.join(glassTools), legend, title, subtitle);
    }
}
