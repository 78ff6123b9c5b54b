package org.crumple.engine.explicit.solid;

import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.MaterialPoint;

/** A law that the elements do not recognise, so that they treat it as they would a plug-in. */
record Disguised(MaterialLaw law) implements MaterialLaw {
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
    public boolean heats() {
        return law.heats();
    }

    @Override
    public boolean canFail() {
        return law.canFail();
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
}
