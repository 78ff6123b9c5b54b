package org.crumple.post;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.Unit;
import org.crumple.core.units.UnitSystem;
import org.crumple.render.Camera;
import org.crumple.render.Cutaway;
import org.crumple.render.Legend;
import org.crumple.render.Renderer;
import org.crumple.render.Scene;
import org.crumple.render.Surface;
import org.crumple.render.Surfaces;
import org.crumple.results.Frame;

/** Draws a frame: its parts coloured by plastic strain, or by stress if none has yielded, among its tools. */
public final class ShapePicture {
    private static final int WIDTH = 1400;
    private static final int HEIGHT = 1050;

    /** From high x and low y, to look into the cut-away quarter. */
    private static final double AZIMUTH = Math.toRadians(-62);

    private static final double ELEVATION = Math.toRadians(21);

    private ShapePicture() {}

    public static BufferedImage draw(Frame frame, Cutaway cutaway, String title, String subtitle) {
        boolean yielded = hasYielded(frame);
        Surface parts = coloured(frame, yielded, cutaway);
        Legend legend =
                legend(yielded, Display.unitFor(Dimension.STRESS, parts.greatestValue()), parts.greatestValue());
        Scene scene = scene(frame, parts, legend, title, subtitle);
        return Renderer.render(scene, fitted(frame, scene), WIDTH, HEIGHT);
    }

    /** Draws one or more frames of a run with no titles, at one scale and with one legend. */
    public static List<BufferedImage> drawAlike(List<Frame> frames, UnitSystem units, int width) {
        boolean yielded = frames.stream().anyMatch(ShapePicture::hasYielded);
        Cutaway cutaway = cutawayFor(frames.getFirst());
        List<Surface> parts =
                frames.stream().map(frame -> coloured(frame, yielded, cutaway)).toList();
        double greatest =
                parts.stream().mapToDouble(Surface::greatestValue).max().orElseThrow();
        Legend legend = legend(yielded, units.unitFor(Dimension.STRESS), greatest);
        List<Scene> scenes = new ArrayList<>();
        List<Camera> cameras = new ArrayList<>();
        for (int i = 0; i < frames.size(); i++) {
            scenes.add(scene(frames.get(i), parts.get(i), legend, "", ""));
            cameras.add(fitted(frames.get(i), scenes.getLast()));
        }
        double shown = cameras.stream().mapToDouble(Camera::height).max().orElseThrow();
        return IntStream.range(0, frames.size())
                .mapToObj(i -> {
                    Camera own = cameras.get(i);
                    Camera common = new Camera(own.target(), own.vertical(), AZIMUTH, ELEVATION, shown);
                    return Renderer.render(scenes.get(i), common, width, width * HEIGHT / WIDTH);
                })
                .toList();
    }

    private static boolean hasYielded(Frame frame) {
        return frame.parts().stream()
                .flatMapToDouble(part -> DoubleStream.of(part.plasticStrain()))
                .anyMatch(strain -> strain > 0);
    }

    private static Surface coloured(Frame frame, boolean yielded, Cutaway cutaway) {
        return Surface.join(frame.parts().stream()
                .map(part -> Surfaces.part(part, yielded ? part.plasticStrain() : part.vonMises(), cutaway))
                .toList());
    }

    private static Legend legend(boolean yielded, Unit stressUnit, double greatest) {
        return yielded
                ? Legend.covering("Plastic strain", Dimension.NONE, greatest)
                : Legend.covering("Von Mises stress", stressUnit, greatest);
    }

    private static Camera view(Frame frame) {
        return new Camera(Vec3.ZERO, sidewaysAxis(frame).orElse(Vec3.Z), AZIMUTH, ELEVATION, 1);
    }

    private static Camera fitted(Frame frame, Scene scene) {
        return view(frame).fitting(scene, (double) WIDTH / HEIGHT);
    }

    private static Scene scene(Frame frame, Surface parts, Legend legend, String title, String subtitle) {
        Vec3 viewer = view(frame).towardsViewer();
        double[] nodes = parts.points();
        List<Surface> opaque = new ArrayList<>();
        List<Surface> glass = new ArrayList<>();
        for (Frame.Tool tool : frame.tools()) {
            switch (tool) {
                // A plane that faces the viewer is behind the parts, and hides nothing.
                case Frame.Plane(Vec3 point, Vec3 normal) ->
                    (normal.dot(viewer) > 0 ? opaque : glass).add(Surfaces.platen(point, normal, nodes));
                case Frame.Meshed(double[] vertices, int[] triangles) -> glass.add(Surfaces.tool(vertices, triangles));
            }
        }
        return Scene.of(parts, opaque, glass, legend, title, subtitle);
    }

    /** A quarter comes out of a lone part that is hollow, stands round the z axis and is not pressed sideways. */
    public static Cutaway cutawayFor(Frame frame) {
        if (frame.parts().size() != 1 || sidewaysAxis(frame).isPresent()) {
            return Cutaway.NONE;
        }
        double[] nodes = frame.parts().getFirst().undeformed();
        Bounds bounds = Bounds.of(nodes);
        Vec3 size = bounds.size();
        Vec3 middle = bounds.min().plus(bounds.max()).times(0.5);
        // A part that symmetry has already cut open is neither centred nor as deep as it is wide.
        boolean whole =
                Math.abs(size.x() - size.y()) < 0.2 * size.x() && Math.hypot(middle.x(), middle.y()) < 0.1 * size.x();
        int count = nodes.length / 3;
        boolean hollow = IntStream.range(0, count)
                .mapToObj(node -> Vec3.at(nodes, node).minus(middle))
                .noneMatch(offset ->
                        Math.hypot(offset.x(), offset.y()) < 0.25 * size.x() && Math.abs(offset.z()) < 0.3 * size.z());
        return whole && hollow && frame.parts().getFirst().mesh().elementCount() > 100 ? Cutaway.QUARTER : Cutaway.NONE;
    }

    /** When every plane stands on edge, the picture is turned so that the lowest is the bed. */
    private static Optional<Vec3> sidewaysAxis(Frame frame) {
        List<Vec3> normals = frame.tools().stream()
                .flatMap(tool -> tool instanceof Frame.Plane plane ? Stream.of(plane.normal()) : Stream.empty())
                .toList();
        return normals.stream().anyMatch(normal -> Math.abs(normal.z()) > 0.5)
                ? Optional.empty()
                : normals.stream().max(Comparator.comparingDouble(normal -> normal.x() + normal.y()));
    }
}
