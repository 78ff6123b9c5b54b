package org.crumple.engine.explicit.solid;

import static org.crumple.engine.explicit.solid.Lanes.list;
import static org.crumple.engine.explicit.solid.Lanes.row;

import org.crumple.material.law.MaterialPoint;

/** One thread's scratch space: what the stages hand to each other as a {@link Pack} goes through a step. */
final class Workspace {
    /** Three tangents at each of eight points. */
    static final int MOST_VECTORS = 24;

    private static final int MOST_NODES = 20;
    private static final int MOST_POINTS = 8;

    /** The nodes' positions, their moves in the step, and the forces with which the element resists them. */
    final double[] corners = list(MOST_NODES);

    final double[] cornerMoves = list(MOST_NODES);
    final double[] cornerForces = list(MOST_NODES);

    /** The same three, for the combinations xₘ of the nodes in which an element works. */
    final double[] shape = list(MOST_VECTORS);

    final double[] moves = list(MOST_VECTORS);
    final double[] forces = list(MOST_VECTORS);

    /** The bₘ for which the gradient of a field is Σ uₘ ⊗ bₘ, on the present shape. */
    final double[] gradients = list(MOST_VECTORS);

    /** The present volume of each integration point, and after them that of the element. */
    final double[][] volumes = new double[MOST_POINTS + 1][Lanes.WIDTH];

    /** At the point in hand: the gradient of the step's move on the present shape, A = L Δt. */
    final double[] moveGradient = list(3);

    /** Its present volume over its rest volume. */
    final double[] volumeRatio = row();

    /** Its share of the volume term, as a Kirchhoff stress; and the same with the bulk viscosity. */
    final double[] meanStress = row();

    final double[] dampedMeanStress = row();

    /** The rest of its Kirchhoff stress. */
    final double[] stress = list(3);

    /** The share of its trial stress that flow took away in this step. */
    final double[] returned = row();

    /** The von Mises stress that it could bear. */
    final double[] strength = row();

    /** Its shear stiffness, over that at rest. */
    final double[] stiffening = row();

    /** λ and 2μ of an isotropic solid that is at least as stiff as the element's points, in Pa. */
    final double[] lame = row();

    final double[] twoShear = row();

    /** What the element's shape makes of those, in 1/m²: ρω² ≤ λ · volumeReach + 2μ · shearReach. */
    final double[] volumeReach = row();

    final double[] shearReach = row();

    /** The derivative of the viscous stress with respect to the rate of ln J, in Pa s. */
    final double[] viscosity = row();

    /** The result: ω², for the element's stable step 2/ω. */
    final double[] frequencySquared = row();

    /** Within one stage. */
    final double[] firstMatrix = list(3);

    final double[] secondMatrix = list(3);
    final double[] firstRow = row();
    final double[] secondRow = row();
    final MaterialPoint material = new MaterialPoint();
    final TangentBound tangent = new TangentBound();
    final PointStrain strain = new PointStrain();
}
