package org.crumple.viewport.gl;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLDrawable;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLProfile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import org.crumple.render.Painter;
import org.crumple.render.Scene;
import org.crumple.render.View;

/**
 * Draws off the screen and reads the pixels back, as a GLJPanel does, but on any one thread at a time. A GLJPanel draws
 * on the event thread, which a large mesh on a driver without a graphics card would hold up.
 */
public final class GlPainter implements Painter {
    private static final int SAMPLES = 4;

    private final GLContext context;
    private final Passes passes;
    private final Framebuffer plain;
    private final Framebuffer smooth;

    /** Starts OpenGL, which takes seconds. Without it, JOGL throws a runtime exception or a linkage error. */
    public GlPainter() {
        // Each family of profiles that JOGL looks for costs time, and can trouble drivers that lack it.
        System.setProperty("jogl.disable.opengles", "true");
        GLProfile profile = GLProfile.get(GLProfile.GL3);
        GLDrawable drawable = GLDrawableFactory.getFactory(profile)
                .createDummyDrawable(null, true, new GLCapabilities(profile), null);
        drawable.setRealized(true);
        context = drawable.createContext(null);
        GL3 gl = acquire(context);
        try {
            passes = new Passes(gl);
            plain = new Framebuffer(gl, 0);
            smooth = new Framebuffer(gl, SAMPLES);
        } finally {
            context.release();
        }
    }

    @Override
    public BufferedImage paint(Scene scene, View view, boolean draft) {
        BufferedImage image = new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_RGB);
        IntBuffer pixels = IntBuffer.wrap(((DataBufferInt) image.getRaster().getDataBuffer()).getData());
        GL3 gl = acquire(context);
        try {
            (draft ? plain : smooth).bind(view.width(), view.height());
            passes.draw(scene, view);
            if (!draft) {
                smooth.resolveInto(plain);
            }
            // Reading into a Java array holds off the garbage collector, so let the drawing end first.
            gl.glFinish();
            gl.glReadPixels(0, 0, view.width(), view.height(), GL3.GL_BGRA, GL3.GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
            int error = gl.glGetError();
            if (error != GL3.GL_NO_ERROR) {
                throw new GLException("OpenGL error 0x" + Integer.toHexString(error));
            }
        } finally {
            context.release();
        }
        return image;
    }

    private static GL3 acquire(GLContext context) {
        if (context.makeCurrent() == GLContext.CONTEXT_NOT_CURRENT) {
            throw new GLException("The OpenGL context was lost");
        }
        return context.getGL().getGL3();
    }
}
