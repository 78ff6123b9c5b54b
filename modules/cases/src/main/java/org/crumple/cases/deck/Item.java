package org.crumple.cases.deck;

import java.util.List;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.jspecify.annotations.Nullable;

/** Something that a deck says of the model as a whole. Names are matched exactly, so a reader settles their case. */
public sealed interface Item {

    /** The file and line that say it. */
    Place place();

    record Material(Place place, String name, Constants constants) implements Item {}

    /**
     * Makes cells deformable, unless a rigid body takes them.
     *
     * @param name of the part, instance or set, which the case's part takes
     */
    record Section(Place place, String name, int[] cells, String material) implements Item {}

    /**
     * A rigid part, a wall, an analytical surface, a nodal rigid body or a kinematic coupling. Supports, loads, masses and
     * velocities reach it through a {@link Region}. It is free wherever no {@link Condition.Motion} holds it, but one with
     * a form and no mass stands still. Bodies that share a node must be given as one.
     *
     * @param cells its own elements, solids or surfaces, which are what the parts can touch; may be empty
     * @param form its surface if it has no cells
     * @param nodes further nodes that move with it; may be empty
     * @param reference its reference node, or -1
     * @param density of its cells; 0 for that of their section's material, if they have one
     */
    record RigidBody(
            Place place, String name, int[] cells, @Nullable Form form, int[] nodes, int reference, double density)
            implements Item {}

    /**
     * The stated mass of a rigid body, in place of that of its cells and point masses.
     *
     * @param mass 0 if only the moments are stated
     * @param centre null for the reference node, or else the middle of the body
     * @param moments xx, yy and zz about the centre; zero if they are not stated
     * @param products the tensor's xy, yz and xz, where xy is minus the integral of x y dm
     */
    record Inertia(
            Place place, String body, double mass, @Nullable Vec3 centre, Vec3 moments, Vec3 products)
            implements Item {}

    /** A mass on each node of a region. */
    record Mass(Place place, Region region, double massEach) implements Item {}

    /**
     * Lets two regions touch, or one touch itself. Nothing touches otherwise, not even a wall. Where two reach the same
     * pair, the later gives the friction.
     */
    record Contact(Place place, Region first, Region second, double friction) implements Item {}

    /** Lets everything touch everything. A {@link Contact} overrides its friction. */
    record GeneralContact(Place place, double friction) implements Item {}

    /** Glues the nodes of the first region to the faces of the second. */
    record Tie(Place place, String name, Region secondary, Region main) implements Item {}

    /** A distributing coupling: the reference node follows the mean of the region, and its loads are spread over it. */
    record Coupling(Place place, String name, int reference, Region region) implements Item {}

    /** The sum of each factor times its displacement is zero. The first term is the one that follows the others. */
    record Equation(Place place, List<Term> terms) implements Item {}

    /** A factor on a node's displacement along the axis 0, 1 or 2. */
    record Term(int node, int axis, double factor) {}

    /**
     * Joins two nodes.
     *
     * @param normalStrength 0 for no limit, as for the shear strength
     */
    record SpotWeld(Place place, String name, int first, int second, double normalStrength, double shearStrength)
            implements Item {}

    /** An initial velocity, with a spin about a centre. It replaces what earlier items gave the same nodes. */
    record Velocity(Place place, Region region, Vec3 velocity, Vec3 spin, Vec3 centre) implements Item {}

    /**
     * One component of an initial velocity, which leaves the others as they are.
     *
     * @param freedom 0 to 2 along x, y and z; 3 to 5 about them, for a rigid body
     */
    record VelocityComponent(Place place, Region region, int freedom, double value) implements Item {}

    /** Asks for the channels {@code reaction NAME} or {@code displacement NAME}, by the region's name. */
    record Print(Place place, Region region, boolean reaction, boolean displacement) implements Item {}

    /** Rayleigh's factors for the whole model: a rate on the mass, and a time on the stiffness. */
    record Damping(Place place, double mass, double stiffness) implements Item {}

    /** The least explicit step, which added mass is to keep. */
    record MassScaling(Place place, double timeStep) implements Item {}

    /** The time between rows of a history. The shortest governs. */
    record OutputInterval(Place place, double interval) implements Item {}

    /** The units that the deck says it is in, spelt as for {@code --units}, such as {@code mm-t-s}. */
    record StatedUnits(Place place, String system) implements Item {}
}
