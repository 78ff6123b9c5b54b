package org.crumple.render.stage;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.render.Body;
import org.crumple.render.Figure;
import org.crumple.render.Scene;
import org.crumple.render.Section;
import org.crumple.render.Surface;
import org.crumple.render.Surfaces;
import org.crumple.results.Frame;

/** The specimen at rest, which sizes the platens and places the section, so that neither jumps from frame to frame. */
final class Staging {
    /** Platens leave room for the specimen to spread to this multiple of its size. */
    private static final double SPREAD = 1.15;

    private final Bounds bounds;
    private final double[] room;

    Staging(Stream<double[]> restingNodes) {
        List<double[]> parts = restingNodes.toList();
        bounds = Bounds.of(joined(parts.stream()));
        Vec3 middle = bounds.min().plus(bounds.max()).times(0.5);
        double[] sample = joined(parts.stream().map(Scene::sample));
        room = IntStream.range(0, sample.length)
                .mapToDouble(at -> SPREAD * sample[at] + (1 - SPREAD) * middle.component(at % 3))
                .toArray();
    }

    static double[] joined(Stream<double[]> arrays) {
        return arrays.flatMapToDouble(DoubleStream::of).toArray();
    }

    Bounds bounds() {
        return bounds;
    }

    /** A platen grows under parts that outspread it, and may be opaque from the side that they are on. */
    Body tool(String key, Frame.Tool tool, List<double[]> partNodes, boolean opaquePlatens) {
        return switch (tool) {
            case Frame.Plane(Vec3 point, Vec3 normal) -> {
                double[] covered =
                        joined(Stream.concat(Stream.of(room), partNodes.stream().map(Scene::sample)));
                yield Body.tool(key, Surfaces.platen(point, normal, covered), opaquePlatens ? normal : Vec3.ZERO);
            }
            case Frame.Meshed(double[] vertices, int[] triangles) ->
                Body.tool(key, Surfaces.tool(vertices, triangles), Vec3.ZERO);
        };
    }

    /** A part's outside, or what a section leaves of it and its cut face. */
    Stream<Surface> part(Figure figure, Mesh mesh, double[] nodeValues, Optional<Section.Setting> setting) {
        Surface outside = figure.outside(mesh, nodeValues);
        return setting.map(chosen -> chosen.through(bounds))
                .map(section -> Stream.of(section.clip(outside), figure.cap(section, mesh, nodeValues)))
                .orElseGet(() -> Stream.of(outside));
    }
}
