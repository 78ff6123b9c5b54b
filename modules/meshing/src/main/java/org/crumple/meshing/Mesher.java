package org.crumple.meshing;

import java.util.Locale;
import java.util.Optional;
import org.crumple.core.findings.InputException;

/** Meshes shapes with structured hexahedra or shells. */
public final class Mesher {
    /** The most nodes in a mesh: the direct solver's memory grows faster than this count. */
    public static final int MAX_NODES = 200_000;

    /** A size that the user leaves open is coarsened until the mesh has no more elements than this. */
    private static final int MOST_CHOSEN_ELEMENTS = 8000;

    private static final double GROWTH = 1.03;

    private Mesher() {}

    /**
     * Chooses whatever the options leave open, and builds nothing.
     *
     * @throws InputException if the shape is impossible, an option does not suit it or the mesh would be too large
     */
    public static MeshPlan plan(Shape shape, MeshOptions given) {
        ShapeChecks.check(shape, given);
        Optional<ThinWall> wall = ThinWall.of(shape).filter(ThinWall::thin);
        MeshOptions options = wall.isPresent() && wall.get().becomesShells(given, Refinement.gradesWall(shape))
                ? given.withShells()
                : given;
        Refinement refinement = options.refinement();
        Layout layout = switch (shape) {
            case Shape.Box box -> refinement == null ? new BoxLayout(box) : new RefinedBoxLayout(box, refinement);
            case Shape.Cylinder cylinder ->
                refinement == null ? new CylinderLayout(cylinder) : new RefinedCylinderLayout(cylinder, refinement);
            case Shape.DogBone bone -> new DogBoneLayout(bone);
            case Shape.Sphere sphere -> new SphereLayout(sphere);
            case Shape.RoundTube tube -> new RoundTubeLayout(tube);
            case Shape.SquareTube tube -> new SquareTubeLayout(tube);
            case Shape.Can can -> CanLayout.of(can);
            case Shape.Profile profile -> ProfileLayout.of(profile);
            case Shape.Cone cone -> new ConeLayout(cone);
            case Shape.Plate plate -> new PlateLayout(plate);
            case Shape.Vehicle vehicle -> new VehicleLayout(vehicle);
        };
        Double size = options.size();
        double coarsest = shape.bounds().size().length();
        // Shells narrower than they are thick add nothing but a shorter step.
        double finest = options.element() == ElementChoice.SHELL
                ? wall.map(ThinWall::thickness).orElse(0.0)
                : 0;
        MeshPlan plan =
                layout.plan(new Sizing(size == null ? Math.max(finest, layout.preferredSize()) : size, options));
        while (size == null && plan.elementCount() > MOST_CHOSEN_ELEMENTS && plan.size() < coarsest) {
            plan = layout.plan(new Sizing(GROWTH * plan.size(), options));
        }
        if (plan.nodeCount() <= MAX_NODES) {
            return plan;
        }
        MeshPlan fitting = plan;
        for (double trial = plan.size(); fitting.nodeCount() > MAX_NODES && trial < coarsest; ) {
            trial *= GROWTH;
            fitting = layout.plan(new Sizing(trial, options));
        }
        throw tooLarge(
                "An element size of " + Sizing.length(plan.size()) + " gives",
                plan.nodeCount(),
                fitting.nodeCount() > MAX_NODES
                        ? "Use fewer layers."
                        : "Use a size of at least " + Sizing.length(1.001 * fitting.size())
                                + (options.layers() == null ? "." : ", or fewer layers."));
    }

    static InputException tooLarge(String subject, double nodes, String remedy) {
        String count = nodes < 1e9 ? String.format(Locale.ROOT, "%,d", (long) nodes) : "over a billion";
        return new InputException(
                String.format(Locale.ROOT, "%s %s nodes; the limit is %,d.", subject, count, MAX_NODES), remedy);
    }
}
