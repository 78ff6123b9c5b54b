package org.crumple.render.stage;

import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.render.Camera;
import org.crumple.render.Skin;
import org.crumple.render.Surface;

/** A small solid of revolution that points from a tail to a tip. */
final class Glyph {
    private static final int SIDES = 32;

    /** Stands for no radius, which would leave faces without normals. */
    private static final double AXIS = 1e-3;

    static final Glyph ARROW = new Glyph(AXIS, 0, 0.045, 0, 0.045, 0.66, 0.14, 0.66, AXIS, 1);
    static final Glyph CONE = new Glyph(AXIS, 0, 0.42, 0, AXIS, 1);
    static final Glyph BALL = new Glyph(AXIS, 0, 0.25, 0.067, 0.433, 0.25, 0.5, 0.5, 0.433, 0.75, 0.25, 0.933, AXIS, 1);
    static final Glyph DRUM = new Glyph(AXIS, 0, 0.5, 0, 0.5, 1, AXIS, 1);

    /** In lengths of its stroke. */
    static final double HOOP_RADIUS = 25;

    static final Glyph HOOP =
            new Glyph(HOOP_RADIUS, 0, HOOP_RADIUS + 1, 0, HOOP_RADIUS + 1, 1, HOOP_RADIUS, 1, HOOP_RADIUS, 0);

    private final double[] profile;
    private final Skin skin;

    /** The profile gives a radius and a height for each ring in turn, as shares of the length. */
    private Glyph(double... profile) {
        this.profile = profile;
        skin = Skin.unmeshed(
                nodes(Vec3.ZERO, Vec3.Z),
                IntStream.range(0, SIDES * (profile.length / 2 - 1)).mapToObj(node -> {
                    int beside = node - node % SIDES + (node + 1) % SIDES;
                    return new int[] {node, beside, beside + SIDES, node + SIDES};
                }));
    }

    /** A glyph for each two points, the tail and then the tip, given as x, y and z in turn. */
    Surface between(double[] ends) {
        List<Surface> glyphs = IntStream.range(0, ends.length / 6)
                .mapToObj(glyph -> skin.at(nodes(Vec3.at(ends, 2 * glyph), Vec3.at(ends, 2 * glyph + 1))))
                .toList();
        return Surface.join(glyphs);
    }

    private double[] nodes(Vec3 tail, Vec3 tip) {
        Vec3 along = tip.minus(tail);
        Vec3 first = Camera.across(along.unit()).times(along.length());
        Vec3 second = along.unit().cross(first);
        double[] nodes = new double[3 * SIDES * profile.length / 2];
        for (int node = 0; node < nodes.length / 3; node++) {
            int ring = node / SIDES;
            double angle = 2 * Math.PI * node / SIDES;
            Vec3 outwards = first.times(Math.cos(angle)).plus(second.times(Math.sin(angle)));
            tail.plus(outwards.times(profile[2 * ring]))
                    .plus(along.times(profile[2 * ring + 1]))
                    .store(nodes, node);
        }
        return nodes;
    }
}
