package org.crumple.engine.model;

import java.util.Map;
import java.util.function.Predicate;
import org.crumple.core.mesh.Mesh;
import org.crumple.material.law.MaterialLaw;

/**
 * A deformable part.
 *
 * @param law that of every block of the mesh that has no other; it also sets the body's tolerances and contact stiffness
 * @param density in kg/m³
 * @param others what some blocks are made of instead, by their index in the mesh
 */
public record Body(String name, Mesh mesh, MaterialLaw law, double density, Map<Integer, Substance> others) {
    public record Substance(MaterialLaw law, double density) {}

    /** A body of one material. */
    public Body(String name, Mesh mesh, MaterialLaw law, double density) {
        this(name, mesh, law, density, Map.of());
    }

    /** The body as if it were all made of one block's material. */
    public Body asBlock(int block) {
        Substance substance = others.getOrDefault(block, new Substance(law, density));
        return new Body(name, mesh, substance.law, substance.density);
    }

    public Body withCoordinates(double[] moved) {
        return new Body(name, mesh.withCoordinates(moved), law, density, others);
    }

    public boolean heats() {
        return anyLaw(MaterialLaw::heats);
    }

    public boolean canFail() {
        return anyLaw(MaterialLaw::canFail);
    }

    private boolean anyLaw(Predicate<MaterialLaw> test) {
        return test.test(law)
                || (!others.isEmpty()
                        && others.values().stream().map(Substance::law).anyMatch(test));
    }
}
