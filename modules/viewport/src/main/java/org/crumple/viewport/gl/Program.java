package org.crumple.viewport.gl;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.crumple.core.math.Vec3;

/** The vertex shader, linked with one of the fragment shaders. Uniforms are set while it is in use. */
final class Program {
    private final GL3 gl;
    private final int id;

    Program(GL3 gl, String fragmentShader) {
        this.gl = gl;
        id = gl.glCreateProgram();
        attach(GL3.GL_VERTEX_SHADER, "surface.vert");
        attach(GL3.GL_FRAGMENT_SHADER, fragmentShader);
        gl.glLinkProgram(id);
        int[] linked = new int[1];
        gl.glGetProgramiv(id, GL3.GL_LINK_STATUS, linked, 0);
        if (linked[0] == GL3.GL_FALSE) {
            throw new GLException("The driver refused " + fragmentShader);
        }
    }

    Program use() {
        gl.glUseProgram(id);
        return this;
    }

    Program set(String name, double value) {
        gl.glUniform1f(gl.glGetUniformLocation(id, name), (float) value);
        return this;
    }

    Program set(String name, Vec3 vector) {
        gl.glUniform3f(gl.glGetUniformLocation(id, name), (float) vector.x(), (float) vector.y(), (float) vector.z());
        return this;
    }

    /** The red, green and blue of 0xRRGGBB, from 0 to 1. */
    static Vec3 channels(int colour) {
        return new Vec3(colour >> 16 & 0xFF, colour >> 8 & 0xFF, colour & 0xFF).times(1 / 255.0);
    }

    private void attach(int stage, String resource) {
        try (InputStream source = Objects.requireNonNull(Program.class.getResourceAsStream(resource))) {
            int shader = gl.glCreateShader(stage);
            gl.glShaderSource(
                    shader, 1, new String[] {new String(source.readAllBytes(), StandardCharsets.UTF_8)}, null);
            gl.glCompileShader(shader);
            gl.glAttachShader(id, shader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
