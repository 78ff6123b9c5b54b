package org.crumple.material.law;

/**
 * Associated flow from a yield surface Σ Pₐ yₐ² = σ², in axes where both the weights P and the stiffnesses c are
 * diagonal. The trial stress x returns to yₐ = xₐ/(1 + γ cₐ Pₐ), with γ = Δp/σ. Each thread keeps one and reuses it.
 */
final class QuadraticFlow {
    static final int MOST_MODES = 5;

    private static final int MOST_ITERATIONS = 40;
    private static final double SETTLED = 1e-13;

    /** Input: x, P and c of each mode. */
    final double[] trial = new double[MOST_MODES];

    final double[] weights = new double[MOST_MODES];
    final double[] stiffnesses = new double[MOST_MODES];

    /** Output: the plastic strain of the step in each mode. */
    final double[] plastic = new double[MOST_MODES];

    final Flow flow = new Flow();

    private final double[] shrink = new double[MOST_MODES];
    private final double[] normal = new double[MOST_MODES];
    private double multiplier;
    private double coupling;

    /** Newton's method on the fall of the equivalent stress with Δp, with the hardening solved exactly each time. */
    void solve(int modes, Strength strength, double plasticStrain, double softening, double timeStep) {
        multiplier = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double equivalent = Math.sqrt(shrinkModes(modes));
            double fall = 0;
            double rest = 0;
            for (int a = 0; a < modes; a++) {
                double share = weights[a] * trial[a] * trial[a] * shrink[a] * shrink[a] * shrink[a];
                fall += share * stiffnesses[a] * weights[a];
                rest += share;
            }
            double stiffness = rest > 0 ? fall / rest : 1;
            double extended = equivalent * (1 + stiffness * multiplier);
            strength.solve(extended, stiffness, plasticStrain, softening, timeStep, flow);
            double before = multiplier;
            multiplier = flow.increment > 0 ? flow.increment / (extended - stiffness * flow.increment) : 0;
            if (Math.abs(multiplier - before) * stiffness <= SETTLED * (1 + multiplier * stiffness)) {
                break;
            }
        }
        double equivalent = Math.sqrt(shrinkModes(modes));
        double resistance = 0;
        for (int a = 0; a < modes; a++) {
            plastic[a] = multiplier * weights[a] * shrink[a] * trial[a];
            double direction = multiplier > 0 ? shrink[a] * trial[a] / equivalent : 0;
            normal[a] = weights[a] * direction * shrink[a];
            resistance += normal[a] * direction * (stiffnesses[a] * weights[a] + flow.slope);
        }
        // A point that rests on the surface gets the elastic tangent, whichever way its last digits fall.
        coupling = multiplier * stiffnesses[0] > VonMises.ROUND_OFF ? (1 - flow.slope * multiplier) / resistance : 0;
    }

    /** Returns Σ P y². */
    private double shrinkModes(int modes) {
        double sum = 0;
        for (int a = 0; a < modes; a++) {
            shrink[a] = 1 / (1 + multiplier * stiffnesses[a] * weights[a]);
            sum += weights[a] * trial[a] * trial[a] * shrink[a] * shrink[a];
        }
        return sum;
    }

    /** The derivative of one mode's plastic strain with respect to another's trial stress. */
    double compliance(int first, int second) {
        return (first == second ? multiplier * weights[first] * shrink[first] : 0)
                + coupling * normal[first] * normal[second];
    }
}
