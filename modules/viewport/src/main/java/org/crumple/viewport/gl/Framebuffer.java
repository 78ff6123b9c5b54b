package org.crumple.viewport.gl;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;

/** Colour, depth and stencil to draw into. */
final class Framebuffer {
    private final GL3 gl;
    private final int samples;
    private final int[] id = new int[1];
    private final int[] storage = new int[2];
    private int width;
    private int height;

    /** Has this many samples to a pixel; 0 for a plain one that can be read back. */
    Framebuffer(GL3 gl, int samples) {
        this.gl = gl;
        this.samples = samples;
        gl.glGenFramebuffers(1, id, 0);
        gl.glGenRenderbuffers(2, storage, 0);
    }

    /** Makes it the one that is drawn into and read from. */
    void bind(int newWidth, int newHeight) {
        gl.glBindFramebuffer(GL3.GL_FRAMEBUFFER, id[0]);
        if (newWidth != width || newHeight != height) {
            width = newWidth;
            height = newHeight;
            allocate(storage[0], GL3.GL_RGBA8, GL3.GL_COLOR_ATTACHMENT0);
            allocate(storage[1], GL3.GL_DEPTH24_STENCIL8, GL3.GL_DEPTH_STENCIL_ATTACHMENT);
            if (gl.glCheckFramebufferStatus(GL3.GL_FRAMEBUFFER) != GL3.GL_FRAMEBUFFER_COMPLETE) {
                throw new GLException("The driver cannot draw " + width + " by " + height + " pixels");
            }
        }
        gl.glViewport(0, 0, width, height);
    }

    /** Averages its samples into another, which is left bound. */
    void resolveInto(Framebuffer plain) {
        plain.bind(width, height);
        gl.glBindFramebuffer(GL3.GL_READ_FRAMEBUFFER, id[0]);
        gl.glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL3.GL_COLOR_BUFFER_BIT, GL3.GL_NEAREST);
        plain.bind(width, height);
    }

    private void allocate(int buffer, int format, int attachment) {
        gl.glBindRenderbuffer(GL3.GL_RENDERBUFFER, buffer);
        gl.glRenderbufferStorageMultisample(GL3.GL_RENDERBUFFER, samples, format, width, height);
        gl.glFramebufferRenderbuffer(GL3.GL_FRAMEBUFFER, attachment, GL3.GL_RENDERBUFFER, buffer);
    }
}
