package org.crumple.material.law;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.jspecify.annotations.Nullable;

/** Laws that share one deformation and add their stresses. The first gives the plastic strain, heat and damage. */
public final class SideBySide implements MaterialLaw {
    private final MaterialLaw main;
    private final MaterialLaw[] all;
    private final int[] starts;

    /** The branches are isotropic, have potentials, and are not themselves of this class. */
    public SideBySide(MaterialLaw main, List<? extends MaterialLaw> branches) {
        this.main = main;
        all = Stream.concat(Stream.of(main), branches.stream()).toArray(MaterialLaw[]::new);
        starts = new int[all.length + 1];
        for (int k = 0; k < all.length; k++) {
            starts[k + 1] = starts[k] + all[k].historySize();
        }
    }

    @Override
    public int historySize() {
        return starts[all.length];
    }

    @Override
    public double bulkModulus() {
        return Arrays.stream(all).mapToDouble(MaterialLaw::bulkModulus).sum();
    }

    @Override
    public double volumeModulus() {
        double sum = 0;
        for (MaterialLaw law : all) {
            sum += law.volumeModulus();
        }
        return sum;
    }

    @Override
    public double shearModulus() {
        return Arrays.stream(all).mapToDouble(MaterialLaw::shearModulus).sum();
    }

    @Override
    public double yieldStress() {
        return main.yieldStress();
    }

    @Override
    public boolean heats() {
        return main.heats();
    }

    @Override
    public boolean canFail() {
        return main.canFail();
    }

    @Override
    public boolean needsTime() {
        return Arrays.stream(all).anyMatch(MaterialLaw::needsTime);
    }

    @Override
    public void initialise(double[] basis, double[] history, int offset) {
        for (int k = 0; k < all.length; k++) {
            all[k].initialise(basis, history, offset + starts[k]);
        }
    }

    @Override
    public void orient(double[] axes, @Nullable Vec3 wallNormal, double[] history, int offset) {
        main.orient(axes, wallNormal, history, offset);
    }

    @Override
    public void evaluate(MaterialPoint point, double[] history, int offset, boolean withTangent) {
        main.evaluate(point, history, offset, withTangent);
        MaterialPoint branch = point.companion();
        for (int k = 1; k < all.length; k++) {
            all[k].evaluate(branch, history, offset + starts[k], withTangent);
            point.energy += branch.energy;
            for (int entry = 0; entry < 6; entry++) {
                point.stress[entry] += branch.stress[entry];
            }
            for (int entry = 0; withTangent && entry < 36; entry++) {
                point.tangent[entry] += branch.tangent[entry];
            }
        }
    }

    @Override
    public void commit(MaterialPoint point, double[] history, int offset) {
        evaluate(point, history, offset, false);
        double vonMises = point.vonMisesOfStress();
        main.commit(point, history, offset);
        MaterialPoint branch = point.companion();
        for (int k = 1; k < all.length; k++) {
            all[k].commit(branch, history, offset + starts[k]);
            point.elasticEnergy += branch.elasticEnergy;
            point.plasticWork += branch.plasticWork;
        }
        point.vonMises = vonMises;
    }
}
