package org.crumple.viewport.canvas;

import java.awt.EventQueue;
import java.awt.image.BufferedImage;
import java.util.concurrent.Executor;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.crumple.render.Painter;
import org.crumple.render.Renderer;
import org.crumple.render.Scene;
import org.crumple.render.View;
import org.crumple.viewport.gl.GlPainter;
import org.crumple.workbench.Watched;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** Chooses who draws. The software renderer does until OpenGL has started, and for good if OpenGL fails. */
final class Painters {
    enum State {
        STARTING,
        OPENGL,
        SOFTWARE
    }

    /** The one thread that draws, for every view. */
    static final Executor THREAD = new RequestProcessor("Viewport drawing");

    static final Watched<State> STATE = new Watched<>(State.STARTING);

    /** Set to {@code software} to do without OpenGL. */
    private static final String PROPERTY = "crumple.renderer";

    private static final Logger LOG = Logger.getLogger(Painters.class.getName());
    private static final Painter SOFTWARE = Renderer::paint;

    private static volatile @Nullable Painter openGl;
    private static boolean started;

    record Painting(BufferedImage image, State painter) {}

    private Painters() {}

    /** Call it on {@link #THREAD}. The first picture starts OpenGL, so that the application's start never waits for it. */
    static Painting paint(Scene scene, View view, boolean draft) {
        if ("software".equals(System.getProperty(PROPERTY))) {
            return new Painting(SOFTWARE.paint(scene, view, draft), State.SOFTWARE);
        }
        Painter fast = openGl;
        if (fast != null) {
            try {
                return new Painting(fast.paint(scene, view, draft), State.OPENGL);
            } catch (RuntimeException failure) {
                giveUp(failure);
            }
        }
        BufferedImage image = SOFTWARE.paint(scene, view, draft);
        if (!started) {
            started = true;
            Thread.ofPlatform().daemon().name("OpenGL start").start(Painters::start);
        }
        return new Painting(image, STATE.get() == State.SOFTWARE ? State.SOFTWARE : State.STARTING);
    }

    private static void start() {
        try {
            openGl = new GlPainter();
            EventQueue.invokeLater(() -> STATE.set(State.OPENGL));
        } catch (RuntimeException | LinkageError | InternalError failure) {
            giveUp(failure);
        }
    }

    private static void giveUp(Throwable failure) {
        openGl = null;
        LOG.log(Level.INFO, "Drawing without OpenGL: {0}", failure.getMessage());
        EventQueue.invokeLater(() -> STATE.set(State.SOFTWARE));
    }
}
