package org.crumple.engine.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Surface;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.EnergyTerm;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * The potential of the applied loads, −f·(x − x₀). A pressure's nodal forces are frozen between calls of {@link #update},
 * which the step repeats until they match the final shape.
 */
public final class LoadEnergy implements EnergyTerm {
    private final List<Applied> loads = new ArrayList<>();
    private final double[] forces;
    private final double[] origin;

    /** The shape that pressures act on, if they do not follow the parts. */
    private final double @Nullable [] fixedShape;

    private final FaceAreas areas = new FaceAreas();
    private final boolean[][] deleted;

    /** Adds a load's nodal forces, for given positions, to an array. */
    @FunctionalInterface
    private interface Pattern {
        void add(double scale, double[] positions, double[] forces);
    }

    private record Applied(Curve scale, Pattern pattern) {}

    public LoadEnergy(Model model, Surface surface, double[] masses) {
        forces = new double[3 * masses.length];
        origin = new double[forces.length];
        fixedShape = StrainScale.of(model).isSmall() ? surface.restPositions() : null;
        deleted = model.bodies().stream()
                .map(body -> new boolean[body.mesh().elementCount()])
                .toArray(boolean[][]::new);
        for (Load load : model.loads()) {
            loads.add(new Applied(
                    load.scale(),
                    switch (load) {
                        case Load.Gravity gravity -> spread(gravity.acceleration(), masses, 0);
                        case Load.Force force ->
                            spread(
                                    force.total(),
                                    FaceAreas.shares(
                                            model.bodies().get(force.body()).mesh(), force.nodes()),
                                    surface.firstNode(force.body()));
                        case Load.NodalForces nodal -> nodal(nodal, surface.firstNode(nodal.body()));
                        case Load.OnRigidBody rigid -> onFrame(rigid, model, surface);
                        case Load.ShellMoments _ ->
                            throw new IllegalArgumentException("The implicit scheme has no shells.");
                        case Load.Pressure pressure ->
                            following(
                                    pressure,
                                    model.bodies().get(pressure.body()).mesh(),
                                    surface.firstNode(pressure.body()));
                    }));
        }
    }

    private static Pattern spread(Vec3 vector, double[] shares, int firstNode) {
        return (scale, positions, forces) -> {
            for (int node = 0; node < shares.length; node++) {
                vector.times(scale * shares[node]).addTo(forces, firstNode + node);
            }
        };
    }

    private static Pattern nodal(Load.NodalForces load, int firstNode) {
        return (scale, positions, forces) -> {
            for (int k = 0; k < load.nodes().length; k++) {
                Vec3.at(load.forces(), k).times(scale).addTo(forces, firstNode + load.nodes()[k]);
            }
        };
    }

    /**
     * The rigid bodies share the nodes after the tools'. Each has its centre, and then points evenly round it, which take a
     * moment as the forces M × r / (⅔ Σ r²).
     */
    private static Pattern onFrame(Load.OnRigidBody load, Model model, Surface surface) {
        int first = surface.firstNode(model.bodies().size() + model.tools().size());
        int points =
                (surface.nodeCount() - first) / model.dynamics().rigidBodies().size();
        int centre = first + load.rigidBody() * points;
        return (scale, positions, forces) -> {
            load.force().times(scale).addTo(forces, centre);
            for (int node = centre + 1; node < centre + points; node++) {
                Vec3 arm = Vec3.at(positions, node).minus(Vec3.at(positions, centre));
                load.moment()
                        .cross(arm)
                        .times(1.5 * scale / ((points - 1) * arm.dot(arm)))
                        .addTo(forces, node);
            }
        };
    }

    private Pattern following(Load.Pressure pressure, Mesh mesh, int firstNode) {
        List<Boundary.Face> faces = pressure.faces(mesh);
        return (scale, positions, forces) -> {
            for (Boundary.Face face : faces) {
                if (deleted[pressure.body()][face.element()]) {
                    continue;
                }
                areas.press(face.nodes(), firstNode, scale * pressure.pressure(), positions, forces);
            }
        };
    }

    /** Pressure no longer acts on the faces of these elements of a body. */
    public void erode(int body, boolean[] elements) {
        deleted[body] = elements;
    }

    /** Sets the nodal forces for a time and a shape. */
    public void update(double time, double[] positions) {
        System.arraycopy(positions, 0, origin, 0, origin.length);
        Arrays.fill(forces, 0);
        for (Applied load : loads) {
            load.pattern().add(load.scale().at(time), fixedShape == null ? positions : fixedShape, forces);
        }
    }

    /** The force on each node that has an entry among the masses, as of the last update. */
    public double[] forces() {
        return forces;
    }

    @Override
    public double evaluate(double[] positions, Assembly assembly) {
        double energy = 0;
        double[] gradient = assembly.gradient();
        for (int k = 0; k < forces.length; k++) {
            energy -= forces[k] * (positions[k] - origin[k]);
            gradient[k] -= forces[k];
        }
        return energy;
    }
}
