package org.crumple.viewport.gl;

import com.jogamp.opengl.GL3;
import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.render.Body;
import org.crumple.render.Camera;
import org.crumple.render.ColourMap;
import org.crumple.render.Legend;
import org.crumple.render.Lights;
import org.crumple.render.Scene;
import org.crumple.render.Surface;
import org.crumple.render.Theme;
import org.crumple.render.View;

/** Draws a scene into the bound framebuffer: the opaque bodies, their lines, and then the glass. */
final class Passes {
    private static final int COLOUR_STEPS = 256;

    /** The stencil's value where a part is the nearest thing. */
    private static final int ON_PART = 1;

    private final GL3 gl;
    private final Program lit;
    private final Program flat;
    private final Buffers buffers;

    Passes(GL3 gl) {
        this.gl = gl;
        lit = new Program(gl, "surface.frag");
        flat = new Program(gl, "flat.frag");
        buffers = new Buffers(gl);
        int[] names = new int[2];
        gl.glGenVertexArrays(1, names, 0);
        gl.glBindVertexArray(names[0]);
        gl.glGenTextures(1, names, 1);
        gl.glBindTexture(GL3.GL_TEXTURE_2D, names[1]);
        gl.glTexParameteri(GL3.GL_TEXTURE_2D, GL3.GL_TEXTURE_MIN_FILTER, GL3.GL_NEAREST);
        gl.glTexParameteri(GL3.GL_TEXTURE_2D, GL3.GL_TEXTURE_MAG_FILTER, GL3.GL_NEAREST);
        gl.glTexParameteri(GL3.GL_TEXTURE_2D, GL3.GL_TEXTURE_WRAP_S, GL3.GL_CLAMP_TO_EDGE);
        IntStream.of(GL3.GL_DEPTH_TEST, GL3.GL_STENCIL_TEST, GL3.GL_CULL_FACE, GL3.GL_POLYGON_OFFSET_FILL)
                .forEach(gl::glEnable);
        gl.glDepthFunc(GL3.GL_LEQUAL);
        // Faces stand back a little, so that the lines on them show.
        gl.glPolygonOffset(1, 2);
        // Pictures are drawn upside down, to be read back from the top row, and that reverses the winding.
        gl.glFrontFace(GL3.GL_CW);
        gl.glBlendFunc(GL3.GL_SRC_ALPHA, GL3.GL_ONE_MINUS_SRC_ALPHA);
    }

    void draw(Scene scene, View view) {
        Vec3 background = Program.channels(view.theme().background());
        gl.glDepthMask(true);
        gl.glClearColor((float) background.x(), (float) background.y(), (float) background.z(), 1);
        gl.glClear(GL3.GL_COLOR_BUFFER_BIT | GL3.GL_DEPTH_BUFFER_BIT | GL3.GL_STENCIL_BUFFER_BIT);
        aim(scene, view);
        List<Body> opaque = scene.bodies().stream()
                .filter(body -> !body.isGlassTo(view.camera()))
                .toList();
        surfaces(opaque, scene, view);

        flat.use().set("viewer", view.camera().towardsViewer()).set("thickening", 0);
        gl.glEnable(GL3.GL_BLEND);
        gl.glDepthMask(false);
        gl.glStencilOp(GL3.GL_KEEP, GL3.GL_KEEP, GL3.GL_KEEP);
        opaque.stream().filter(body -> !body.kind().isGlyph()).forEach(body -> lines(body, view));
        scene.bodies().stream().filter(body -> body.isGlassTo(view.camera())).forEach(pane -> {
            buffers.bindVertices(pane);
            // Glass fades in front of a part, to leave its colours true.
            glass(pane, view.theme(), GL3.GL_EQUAL, 0.4);
            glass(pane, view.theme(), GL3.GL_NOTEQUAL, 1);
        });
        buffers.sweep();
    }

    private void aim(Scene scene, View view) {
        Camera camera = view.camera();
        double reach = scene.bodies().stream()
                .filter(body -> body.surface().triangleCount() > 0)
                .map(body -> Bounds.of(Scene.sample(body.surface().points())))
                .mapToDouble(box ->
                        box.min().minus(camera.target()).length() + box.size().length())
                .max()
                .orElse(1);
        for (Program program : List.of(flat, lit)) {
            program.use()
                    .set("target", camera.target())
                    .set("axes[0]", camera.right().times(2.0 * view.height() / (camera.height() * view.width())))
                    .set("axes[1]", camera.up().times(-2 / camera.height()))
                    .set("axes[2]", camera.towardsViewer().times(-0.5 / reach));
        }
    }

    private void surfaces(List<Body> bodies, Scene scene, View view) {
        Lights lights = Lights.round(view.camera());
        lit.use()
                .set("key", lights.key())
                .set("fill", lights.fill())
                .set("glint", lights.glint())
                .set("ink", Program.channels(Theme.INK));
        sendColours(scene.legend().map(Legend::colours).orElse(ColourMap.HEAT));
        double bottom = scene.legend().map(Legend::bottom).orElse(0.0);
        double scale = 1 / (scene.legend().map(Legend::top).orElse(1.0) - bottom);
        lit.set("bottom", bottom);
        gl.glDisable(GL3.GL_BLEND);
        gl.glStencilOp(GL3.GL_KEEP, GL3.GL_KEEP, GL3.GL_REPLACE);
        for (Body body : bodies) {
            lit.set("colour", Program.channels(view.theme().colourOf(body)))
                    .set("matt", body.kind().isTool() ? 1 : 0)
                    .set("scale", body.kind() == Body.Kind.FIELD ? scale : 0);
            gl.glStencilFunc(GL3.GL_ALWAYS, body.kind().isPart() ? ON_PART : 0, 0xFF);
            buffers.bindVertices(body);
            buffers.drawTriangles(body.surface());
        }
    }

    private void lines(Body body, View view) {
        buffers.bindVertices(body);
        flat.set("colour", Program.channels(Theme.INK));
        if (view.showsMeshOf(body)) {
            flat.set("opacity", 0.15);
            buffers.drawLines(body.surface(), Surface.MESH_LINE);
        }
        // A crease is drawn once for each of its two faces.
        flat.set("opacity", 0.4);
        buffers.drawLines(body.surface(), Surface.CREASE);
    }

    private void glass(Body pane, Theme theme, int stencilTest, double strength) {
        gl.glStencilFunc(stencilTest, ON_PART, 0xFF);
        flat.set("colour", Program.channels(theme.tintOf(pane))).set("opacity", Theme.opacityOf(pane) * strength);
        flat.set("thickening", 1.3);
        buffers.drawTriangles(pane.surface());
        flat.set("thickening", 0);
        flat.set("colour", Program.channels(theme.edgeOf(pane))).set("opacity", 0.4 * strength);
        buffers.drawLines(pane.surface(), Surface.CREASE);
    }

    private void sendColours(ColourMap colours) {
        IntBuffer texels = IntBuffer.wrap(IntStream.range(0, COLOUR_STEPS)
                .map(step -> colours.at((step + 0.5) / COLOUR_STEPS))
                .toArray());
        gl.glTexImage2D(
                GL3.GL_TEXTURE_2D,
                0,
                GL3.GL_RGBA8,
                COLOUR_STEPS,
                1,
                0,
                GL3.GL_BGRA,
                GL3.GL_UNSIGNED_INT_8_8_8_8_REV,
                texels);
    }
}
