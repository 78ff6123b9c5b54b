package org.crumple.engine.explicit.shell;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.crumple.material.law.Flow;
import org.crumple.material.law.Strength;
import org.crumple.material.law.VonMises;

/** The material of one {@link ScalarShell}, in plain components. It knows no heat or failure. */
final class ScalarWall {
    /** Where each group starts in a list of strains or resultants. The first two are xx, yy and xy + yx. The modes are pairs for stretching, bending and shear. */
    static final int MEMBRANE = 0;

    static final int BENDING = 3;
    static final int SHEAR = 6;
    static final int HOURGLASS = 8;
    static final int DRILLING = 14;
    static final int SIZE = 18;

    private final Strength strength;
    private final Moduli moduli;
    private final double volume;
    private final double restThickness;
    private final double shearStrength;
    private final double[] shearModuli;
    private final double[] modeModuli;
    private final double[] modeStrengths;
    private final double[] stress = new double[3 * Wall.LAYERS];
    private final double[] plasticStrain = new double[Wall.LAYERS];
    private final double[] yieldStress = new double[Wall.LAYERS];
    private final double[] shearStrain = new double[2];
    private final double[] modeStress = new double[SIZE - HOURGLASS];
    private final Flow flow = new Flow();

    final double[] resultants = new double[SIZE];
    private double thickness;

    ScalarWall(RestShell shell, VonMises law) {
        strength = law.strength();
        moduli = Moduli.of(law);
        volume = shell.volume();
        restThickness = shell.thickness();
        thickness = restThickness;
        shearStrength = shell.shearStrength();
        Arrays.fill(yieldStress, law.yieldStress());
        double flexure = moduli.plate() * thickness * thickness;
        double xx = 1 / moduli.transverse() + shell.span(shell.xAxis(), shell.xAxis()) / flexure;
        double yy = 1 / moduli.transverse() + shell.span(shell.yAxis(), shell.yAxis()) / flexure;
        double xy = shell.span(shell.xAxis(), shell.yAxis()) / flexure;
        shearModuli = DoubleStream.of(yy, xx, -xy)
                .map(entry -> entry / (xx * yy - xy * xy))
                .toArray();
        double youngs = law.youngsModulus();
        double span = shell.meanSpanSquared();
        double drilling = Hourglass.drillingModulus(shell, moduli);
        double grip = Hourglass.drillingStrength(shell);
        modeModuli = new double[] {
            youngs / 3,
            youngs * thickness * thickness / 36,
            shell.triangle() ? moduli.transverse(span, thickness) * span / 9 : moduli.transverse() / 3,
            drilling,
            drilling
        };
        modeStrengths = new double[] {
            0.5, thickness / 8, shearStrength * (shell.triangle() ? Math.sqrt(span) / 3 : 0.5), grip, grip
        };
    }

    void advance(double[] strains, double areaRatio, double materialStep) {
        Arrays.fill(resultants, 0);
        double meanStrength = 0;
        double meanFlow = 0;
        for (int layer = 0; layer < Wall.LAYERS; layer++) {
            double lever = Wall.HEIGHTS[layer] * thickness;
            double oldMean = (stress[3 * layer] + stress[3 * layer + 1]) / 2;
            double oldSquared = misesSquared(3 * layer);
            double xx = strains[MEMBRANE] + lever * strains[BENDING];
            double yy = strains[MEMBRANE + 1] + lever * strains[BENDING + 1];
            stress[3 * layer] += moduli.areal() * (xx + yy) + moduli.shear() * (xx - yy);
            stress[3 * layer + 1] += moduli.areal() * (xx + yy) - moduli.shear() * (xx - yy);
            stress[3 * layer + 2] += moduli.shear() * (strains[MEMBRANE + 2] + lever * strains[BENDING + 2]);
            meanStrength += Wall.WEIGHTS[layer] * returnToYield(layer, oldMean, oldSquared, materialStep);
            meanFlow += Wall.WEIGHTS[layer] * flow.increment;
            for (int k = 0; k < 3; k++) {
                double share = volume * Wall.WEIGHTS[layer] * stress[3 * layer + k];
                resultants[MEMBRANE + k] += share;
                resultants[BENDING + k] += share * lever;
            }
        }
        thickness =
                restThickness / areaRatio * Math.exp((resultants[0] + resultants[1]) / (3 * moduli.bulk() * volume));
        slide(strains, meanStrength);
        resistModes(strains, meanStrength, meanFlow);
    }

    private double misesSquared(int at) {
        return stress[at] * stress[at]
                + stress[at + 1] * (stress[at + 1] - stress[at])
                + 3 * stress[at + 2] * stress[at + 2];
    }

    /** Returns the flow stress. */
    private double returnToYield(int layer, double oldMean, double oldSquared, double materialStep) {
        int at = 3 * layer;
        double mean = (stress[at] + stress[at + 1]) / 2;
        double half = (stress[at] - stress[at + 1]) / 2;
        double deviatoric = 3 * (half * half + stress[at + 2] * stress[at + 2]);
        double trial = Math.sqrt(mean * mean + deviatoric);
        flow.increment = 0;
        if (trial <= yieldStress[layer]) {
            return yieldStress[layer];
        }
        double share = 0.25 * mean * mean / (trial * trial)
                + 0.75 * (oldMean * oldMean + 1e-3 * mean * mean) / (oldSquared + 1e-3 * trial * trial);
        double slope = share * moduli.areal() + (1 - share) * 3 * moduli.shear();
        strength.solve(trial, slope, plasticStrain[layer], 1, materialStep, flow);
        plasticStrain[layer] += flow.increment;
        yieldStress[layer] = strength.hardening().yieldStress(plasticStrain[layer]);
        double reached = trial - slope * flow.increment;
        mean /= reached + moduli.areal() * flow.increment;
        double kept = 1 / (reached + 3 * moduli.shear() * flow.increment);
        double scale = reached / Math.sqrt(mean * mean + kept * kept * deviatoric);
        stress[at] = scale * (mean + kept * half);
        stress[at + 1] = scale * (mean - kept * half);
        stress[at + 2] *= scale * kept;
        return reached;
    }

    private void slide(double[] strains, double meanStrength) {
        double strainX = shearStrain[0] + strains[SHEAR];
        double strainY = shearStrain[1] + strains[SHEAR + 1];
        double x = shearModuli[0] * strainX + shearModuli[2] * strainY;
        double y = shearModuli[1] * strainY + shearModuli[2] * strainX;
        double kept = Math.min(1, shearStrength * meanStrength / Math.sqrt(x * x + y * y));
        shearStrain[0] = kept * strainX;
        shearStrain[1] = kept * strainY;
        resultants[SHEAR] = volume * kept * x;
        resultants[SHEAR + 1] = volume * kept * y;
    }

    private void resistModes(double[] strains, double meanStrength, double meanFlow) {
        double relaxation = 1 + Hourglass.RELAXATION * 3 * moduli.shear() * meanFlow / meanStrength;
        for (int mode = 0; mode < 2 * modeModuli.length; mode++) {
            int kind = mode / 2;
            double trial = modeStress[mode] + modeModuli[kind] * strains[HOURGLASS + mode];
            double limit = modeStrengths[kind] * meanStrength;
            modeStress[mode] = Math.clamp(kind < 2 ? trial / relaxation : trial, -limit, limit);
            resultants[HOURGLASS + mode] = volume * modeStress[mode];
        }
    }
}
