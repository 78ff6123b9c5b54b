package org.crumple.render.stage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.quality.Cells;
import org.crumple.meshing.quality.Holes;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.render.Body;
import org.crumple.render.Figure;
import org.crumple.render.Occlusion;
import org.crumple.render.Scene;
import org.crumple.render.Skin;
import org.crumple.render.Surface;

/** Scenes of one mesh that is in no case yet. */
public final class MeshStage {
    /** As a share of the surface's diagonal. */
    private static final double BEAD = 0.03;

    private static final int MOST_BEADS = 300;

    private MeshStage() {}

    public static Scene of(Mesh mesh) {
        Surface outside = new Figure(mesh, new BitSet()).outside(mesh, new double[mesh.nodeCount()]);
        return scene(Occlusion.shadedQuickly(List.of(Body.of("", outside, Body.Kind.PART))));
    }

    /** A surface as its file holds it, seen through, with beads round its holes. */
    public static Scene ofSurface(RawMesh surface) {
        org.crumple.meshing.Skin skin = org.crumple.meshing.Skin.of(surface);
        double[] points = skin.mesh().coordinates();
        Surface drawn = Skin.unmeshed(
                        points, Cells.polygons(skin.mesh()).stream().filter(nodes -> nodes.length > 2))
                .at(points);
        List<Body> bodies = new ArrayList<>(List.of(Body.tool("", drawn, Vec3.ZERO)));
        Vec3 diameter = Vec3.Z.times(BEAD * Bounds.of(points).size().length());
        List<Stroke> beads = skin.holes().stream()
                .map(Holes.Loop::nodes)
                .flatMapToInt(IntStream::of)
                .limit(MOST_BEADS)
                .mapToObj(node -> Stroke.through(Vec3.at(points, node), diameter))
                .toList();
        if (!beads.isEmpty()) {
            bodies.add(Body.of("", Glyph.BALL.between(Stroke.ends(beads)), Body.Kind.LOAD));
        }
        return scene(bodies);
    }

    private static Scene scene(List<Body> bodies) {
        return new Scene(bodies, Optional.empty(), "", "");
    }
}
