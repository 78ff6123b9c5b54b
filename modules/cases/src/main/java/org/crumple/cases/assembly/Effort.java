package org.crumple.cases.assembly;

import java.util.Map;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.mesh.Parent;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.VonMises;
import org.crumple.material.spec.Material;

/**
 * Rough costs of solving some meshes by each scheme, good to a factor of about three.
 *
 * @param stableStep the explicit step that the smallest element allows, in seconds
 * @param slowestPart the part that holds that element
 * @param cycleCost seconds of one core for an explicit cycle
 * @param iterationCost likewise, for a Newton iteration
 */
record Effort(double stableStep, String slowestPart, double cycleCost, double iterationCost) {
    /** Of a crash with yielding and contact: some 250 steps of 10 iterations. */
    private static final double ITERATIONS = 2500;

    /** In a step that a limit keeps short. */
    private static final double LEAST_ITERATIONS = 3;

    /** Above this many elements, an iteration's cost for each grows as the root of their number. */
    private static final double SMALL_MODEL = 5000;

    /** The cycles that the explicit scheme spends on a step without inertia. */
    private static final double STATIC_CYCLES = 50_000;

    private static final double SAFETY = 0.9;

    /** The cost of an explicit cycle with a law that has no fast path, over that with one. */
    private static final double GENERAL_LAW = 5;

    /** In Pa: the explicit scheme takes the strains of an elastic solid with this shear modulus to be small. */
    private static final double STIFF = 1e9;

    static Effort of(Case source, Map<String, Mesh> parts) {
        double step = Double.POSITIVE_INFINITY;
        String slowest = "";
        double cycle = 0;
        double iteration = 0;
        double elements = 0;
        for (Map.Entry<String, Mesh> part : parts.entrySet()) {

            for (ElementBlock block : part.getValue().blocks()) {
                Material material = source.materialOf(part.getKey(), block);
                double own = SAFETY * shortestPath(part.getValue(), block) / waveSpeed(material);
                if (own < step) {
                    step = own;
                    slowest = part.getKey();
                }
                elements += block.size();
                cycle +=
                        block.size() * cycleCost(block.type()) * (hasFastPath(material.law(), block) ? 1 : GENERAL_LAW);
                iteration += block.size() * iterationCost(block.type());
            }
        }
        return new Effort(step, slowest, cycle, iteration * Math.sqrt(Math.max(1, elements / SMALL_MODEL)));
    }

    private static double cycleCost(ElementType type) {
        return switch (type) {
            case HEX20 -> 4e-6;
            case TET10, WEDGE6, PYRAMID5 -> 1.5e-6;
            case TET4, HEX8, BENDING_HEX8, SOLID_SHELL8, TRI3, QUAD4 -> 0.2e-6;
        };
    }

    private static double iterationCost(ElementType type) {
        return switch (type) {
            case HEX20 -> 400e-6;
            case TET10, HEX8, BENDING_HEX8, TRI3, QUAD4 -> 50e-6;
            case SOLID_SHELL8, WEDGE6, PYRAMID5 -> 25e-6;
            case TET4 -> 10e-6;
        };
    }

    /** Of a pressure wave, in m/s. */
    static double waveSpeed(Material material) {
        return Math.sqrt((material.law().bulkModulus() + 4 * material.law().shearModulus() / 3) / material.density());
    }

    /** The explicit step, which stiffness damping at a share ξ of critical shortens by √(1 + ξ²) + ξ. */
    double step(Setup setup, Case.Solver solver) {
        double undamped = Math.max(stableStep, solver.massScaling().orElse(0.0));
        double damping = setup.fittings().damping().stiffness() / undamped;
        return Math.min(
                solver.maxTimeStep(), Math.min(solver.stepScale(), 1) * undamped / (Math.hypot(1, damping) + damping));
    }

    double explicitSeconds(Setup setup, Case.Solver solver) {
        double step = step(setup, solver);
        return cycleCost
                * setup.steps().values().stream()
                        .mapToDouble(each ->
                                each.inertia() ? each.duration() / Math.min(step, each.maxTimeStep()) : STATIC_CYCLES)
                        .sum();
    }

    double implicitSeconds(Setup setup, Case.Solver solver) {
        double longest = Math.min(solver.maxTimeStep(), solver.outputInterval().orElse(Double.POSITIVE_INFINITY));
        return iterationCost
                * setup.steps().values().stream()
                        .mapToDouble(each -> Math.max(
                                ITERATIONS, LEAST_ITERATIONS * each.duration() / Math.min(longest, each.maxTimeStep())))
                        .sum();
    }

    private static boolean hasFastPath(MaterialLaw law, ElementBlock block) {
        return law instanceof VonMises
                || (law instanceof Hencky && (block.type().isShell() || law.shearModulus() >= STIFF));
    }

    /** The shortest edge; less in an element that is pointed, or has a node halfway. */
    private static double shortestPath(Mesh mesh, ElementBlock block) {
        double shortest = Double.POSITIVE_INFINITY;
        for (int side = 0; side < block.type().faceCount(); side++) {
            int[] face = block.type().face(side);
            int corners = Parent.ofFace(face.length).cornerCount();
            for (int element = 0; element < block.size(); element++) {
                for (int corner = 0; corner < corners; corner++) {
                    Vec3 edge = mesh.node(block.node(element, face[corner]))
                            .minus(mesh.node(block.node(element, face[(corner + 1) % corners])));
                    shortest = Math.min(shortest, edge.length());
                }
            }
        }
        return switch (block.type()) {
            case TET10, HEX20 -> shortest / 4;
            case TET4, WEDGE6, PYRAMID5 -> shortest / 2;
            case HEX8, BENDING_HEX8, SOLID_SHELL8, TRI3, QUAD4 -> shortest;
        };
    }
}
