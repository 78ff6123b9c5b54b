package org.crumple.viewport.gl;

import com.jogamp.opengl.GL3;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.crumple.render.Body;
import org.crumple.render.Surface;

/** Copies of arrays on the graphics card. Each is sent once, and kept for as long as every picture uses it. */
final class Buffers {
    private static final int TRIANGLES = -1;
    private static final int EXPOSURE = 3;

    private final GL3 gl;
    private Map<Source, Copy> earlier = new HashMap<>();
    private Map<Source, Copy> used = new HashMap<>();

    /** An array, which is equal only to itself, and what is taken from it. */
    private record Source(Object array, int extract) {}

    private record Copy(int id, int count) {}

    Buffers(GL3 gl) {
        this.gl = gl;
    }

    void bindVertices(Body body) {
        Surface surface = body.surface();
        attribute(0, 3, surface.points());
        attribute(1, 3, surface.normals());
        attribute(2, 1, surface.values());
        if (body.exposure().length > 0) {
            attribute(EXPOSURE, 1, body.exposure());
        } else {
            gl.glDisableVertexAttribArray(EXPOSURE);
            gl.glVertexAttrib1f(EXPOSURE, 1);
        }
    }

    void drawTriangles(Surface surface) {
        draw(GL3.GL_TRIANGLES, new Source(surface.corners(), TRIANGLES), surface::corners);
    }

    void drawLines(Surface surface, int kind) {
        draw(GL3.GL_LINES, new Source(surface.corners(), kind), () -> surface.lines(kind));
    }

    /** Frees what the picture just drawn did not use. */
    void sweep() {
        int[] unused = earlier.values().stream().mapToInt(Copy::id).toArray();
        if (unused.length > 0) {
            gl.glDeleteBuffers(unused.length, unused, 0);
        }
        earlier = used;
        used = new HashMap<>();
    }

    private void attribute(int location, int components, double[] array) {
        bind(GL3.GL_ARRAY_BUFFER, new Source(array, 0), () -> {
            float[] floats = new float[array.length];
            for (int at = 0; at < floats.length; at++) {
                floats[at] = (float) array[at];
            }
            return FloatBuffer.wrap(floats);
        });
        gl.glVertexAttribPointer(location, components, GL3.GL_FLOAT, false, 0, 0);
        gl.glEnableVertexAttribArray(location);
    }

    private void draw(int mode, Source source, Supplier<int[]> indices) {
        Copy copy = bind(GL3.GL_ELEMENT_ARRAY_BUFFER, source, () -> IntBuffer.wrap(indices.get()));
        if (copy.count > 0) {
            gl.glDrawElements(mode, copy.count, GL3.GL_UNSIGNED_INT, 0);
        }
    }

    private Copy bind(int target, Source source, Supplier<Buffer> content) {
        Copy copy = used.computeIfAbsent(
                source, _ -> earlier.containsKey(source) ? earlier.remove(source) : send(target, content.get()));
        gl.glBindBuffer(target, copy.id);
        return copy;
    }

    private Copy send(int target, Buffer content) {
        int[] id = new int[1];
        gl.glGenBuffers(1, id, 0);
        gl.glBindBuffer(target, id[0]);
        if (content.hasRemaining()) {
            gl.glBufferData(target, 4L * content.remaining(), content, GL3.GL_STATIC_DRAW);
        }
        return new Copy(id[0], content.remaining());
    }
}
