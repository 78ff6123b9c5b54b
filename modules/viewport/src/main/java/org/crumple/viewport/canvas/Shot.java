package org.crumple.viewport.canvas;

import java.util.List;
import org.crumple.core.units.Dimension;
import org.crumple.render.Scene;
import org.crumple.render.stage.Label;

/**
 * What a canvas shows.
 *
 * @param outline the points that the camera frames
 * @param dimension that of the field which colours the scene
 */
public record Shot(Scene scene, double[] outline, List<Label> labels, Dimension dimension) {}
