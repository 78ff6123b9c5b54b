package org.crumple.engine.explicit.shell;

import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.MaterialPoint;

/** A law that the elements do not recognise, so that it takes their general path. */
public record Disguised(MaterialLaw law) implements MaterialLaw {
    static MaterialLaw onlyIf(boolean general, MaterialLaw law) {
        return general ? new Disguised(law) : law;
    }

    @Override
    public int historySize() {
        return law.historySize();
    }

    @Override
    public double bulkModulus() {
        return law.bulkModulus();
    }

    @Override
    public double shearModulus() {
        return law.shearModulus();
    }

    @Override
    public double yieldStress() {
        return law.yieldStress();
    }

    @Override
    public void initialise(double[] basis, double[] history, int offset) {
        law.initialise(basis, history, offset);
    }

    @Override
    public void evaluate(MaterialPoint point, double[] history, int offset, boolean withTangent) {
        law.evaluate(point, history, offset, withTangent);
    }

    @Override
    public void commit(MaterialPoint point, double[] history, int offset) {
        law.commit(point, history, offset);
    }

    @Override
    public boolean heats() {
        return law.heats();
    }

    @Override
    public boolean canFail() {
        return law.canFail();
    }
}
