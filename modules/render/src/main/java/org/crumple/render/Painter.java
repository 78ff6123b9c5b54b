package org.crumple.render;

import java.awt.image.BufferedImage;

/** Draws the bodies of scenes, without captions. */
@FunctionalInterface
public interface Painter {
    /** A draft does without smooth edges, to be quick. */
    BufferedImage paint(Scene scene, View view, boolean draft);
}
