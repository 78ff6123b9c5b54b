package org.crumple.engine.collision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Tool;
import org.crumple.engine.parallel.Workers;

/**
 * Opens a thin film between parts that are drawn touching, since the barrier needs a gap, and refuses parts that overlap.
 * The solver holds the same film open, so it does not show in results.
 */
public final class Clearance {
    private static final double FILM_PER_FEATURE = 5e-4;

    /** How far a node may lie behind a plane, as a share of the size of the bodies. */
    private static final double PLANE_TOLERANCE = 1e-6;

    /** Only the searches are threaded, so more would gain little. */
    private static final int MAX_THREADS = 4;

    /** {@code largestShift} is the furthest that a node of a body has moved, in metres. */
    public record Result(Model model, double largestShift) {}

    private Clearance() {}

    /** The thickness of the film, in metres. */
    public static double film(Model model) {
        return FILM_PER_FEATURE
                * model.bodies().stream()
                        .mapToDouble(body -> Surface.featureSize(body.mesh()))
                        .min()
                        .orElseThrow();
    }

    /**
     * Insets every meshed tool by the film, and draws bodies back where they are still closer than that to another body
     * or a meshed tool. Planes stay where they are, and bodies may rest on them.
     */
    public static Result separate(Model model, double film) throws OverlapException {
        Surface surface = Surface.of(model);
        double[] rest = surface.restPositions();
        double[] x = rest.clone();
        double size =
                Bounds.of(Arrays.copyOf(x, 3 * surface.bodyNodeCount())).size().length();
        liftOntoPlanes(model, surface, x, PLANE_TOLERANCE * size);
        try (Workers workers =
                new Workers(Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()))) {
            TriangleTree tree = new TriangleTree(surface, x);
            Retreat retreat = new Retreat(model, surface, x, film);
            retreat.insetTools();
            int[] neighbours = retreat.neighbours(tree, workers);
            retreat.openGaps(neighbours);
            liftOntoPlanes(model, surface, x, Double.POSITIVE_INFINITY);

            Overlaps overlaps = new Overlaps(model, surface, x, film);
            overlaps.refuseClose(neighbours);
            overlaps.refuseWithinBodies(tree, workers);
            overlaps.refuseEnclosed();
        }
        double largestShift = IntStream.range(0, surface.bodyNodeCount())
                .mapToDouble(node -> Vec3.at(x, node).minus(Vec3.at(rest, node)).length())
                .max()
                .orElse(0);
        return new Result(moved(model, surface, x), largestShift);
    }

    private static void liftOntoPlanes(Model model, Surface surface, double[] x, double tolerance)
            throws OverlapException {
        for (int tool = 0; tool < model.tools().size(); tool++) {
            if (!(model.tools().get(tool) instanceof Tool.Plane plane)) {
                continue;
            }
            for (int node = 0; node < surface.bodyNodeCount(); node++) {
                if (!surface.meet(surface.owner(node), model.bodies().size() + tool)) {
                    continue;
                }
                double depth = plane.point().minus(Vec3.at(x, node)).dot(plane.normal());
                if (depth > tolerance) {
                    throw new OverlapException(
                            model.bodies().get(surface.owner(node)).name(), plane.name(), Vec3.at(x, node));
                }
                if (depth > 0) {
                    plane.normal().times(depth).addTo(x, node);
                }
            }
        }
    }

    private static Model moved(Model model, Surface surface, double[] x) {
        List<Body> bodies = new ArrayList<>();
        for (Body body : model.bodies()) {
            double[] own = positionsOf(bodies.size(), surface, x);
            bodies.add(body.withCoordinates(own));
        }
        List<Tool> tools = new ArrayList<>();
        for (Tool tool : model.tools()) {
            double[] own = positionsOf(bodies.size() + tools.size(), surface, x);
            tools.add(
                    tool instanceof Tool.Meshed meshed
                            ? new Tool.Meshed(tool.name(), own, meshed.triangles(), tool.motion())
                            : tool);
        }
        return model.withGeometry(List.copyOf(bodies), List.copyOf(tools));
    }

    private static double[] positionsOf(int owner, Surface surface, double[] x) {
        return Arrays.copyOfRange(x, 3 * surface.firstNode(owner), 3 * surface.firstNode(owner + 1));
    }
}
