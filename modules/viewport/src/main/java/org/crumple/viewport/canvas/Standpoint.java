package org.crumple.viewport.canvas;

import org.crumple.render.Camera;
import org.openide.util.NbBundle.Messages;

/** The standard views. */
@Messages({
    "Standpoint_oblique=Oblique",
    "Standpoint_front=Front (from −y)",
    "Standpoint_back=Back (from +y)",
    "Standpoint_left=Left (from −x)",
    "Standpoint_right=Right (from +x)",
    "Standpoint_top=Top (from +z)",
    "Standpoint_bottom=Bottom (from −z)"
})
public enum Standpoint {
    OBLIQUE(Bundle.Standpoint_oblique(), -62, 21),
    FRONT(Bundle.Standpoint_front(), -90, 0),
    BACK(Bundle.Standpoint_back(), 90, 0),
    LEFT(Bundle.Standpoint_left(), 180, 0),
    RIGHT(Bundle.Standpoint_right(), 0, 0),
    TOP(Bundle.Standpoint_top(), -90, 90),
    BOTTOM(Bundle.Standpoint_bottom(), -90, -90);

    private final String label;
    private final double azimuth;
    private final double elevation;

    Standpoint(String label, double azimuthDegrees, double elevationDegrees) {
        this.label = label;
        azimuth = Math.toRadians(azimuthDegrees);
        elevation = Math.toRadians(elevationDegrees);
    }

    public String label() {
        return label;
    }

    Camera turn(Camera camera) {
        return camera.from(azimuth, elevation);
    }
}
