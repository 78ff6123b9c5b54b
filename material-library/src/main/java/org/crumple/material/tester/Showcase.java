package org.crumple.material.tester;

import org.crumple.core.units.Display;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.spec.Material;

/** The test that shows a material as it is used. */
public final class Showcase {
    /** Solids lighter than this, in kg/m³, are foams. */
    private static final double DENSEST_FOAM = 350;

    /** Grains bear nothing unless they are confined: by a triaxial cell's usual pressure, in Pa, if they are stiff enough. */
    private static final double CELL_PRESSURE = 100e3;

    // The strains that a tensile curve covers: enough to see its shape, and no more than a fold reaches.
    private static final double LEAST_REACH = 0.05;
    private static final double MOST_REACH = 1;
    private static final double ELASTIC_REACH = 0.5;

    private Showcase() {}

    /** Compression for foam, snow and soil, shear for what flows, and tension for the rest. */
    public static Loading of(String model, Material material) {
        MaterialLaw law = material.law();
        return switch (model) {
            case "crushable-foam" -> Loading.of(LoadPath.COMPRESSION, rounded(Math.min(material.strainLimit(), 2)));
            case "snow" -> Loading.of(LoadPath.COMPRESSION, 0.3);
            case "drucker-prager", "cam-clay" ->
                Loading.of(LoadPath.COMPRESSION, 0.1)
                        .confinedBy(rounded(Math.min(CELL_PRESSURE, 0.01 * law.bulkModulus())));
            case "liquid", "oldroyd-b", "viscoplastic", "herschel-bulkley" ->
                Loading.of(LoadPath.SHEAR, 0.5).atRate(1);
            default ->
                material.density() < DENSEST_FOAM
                        ? Loading.of(LoadPath.COMPRESSION, 1)
                        : Loading.of(
                                LoadPath.TENSION,
                                Double.isFinite(law.yieldStress())
                                        ? rounded(Math.clamp(material.strainLimit(), LEAST_REACH, MOST_REACH))
                                        : ELASTIC_REACH);
        };
    }

    private static double rounded(double value) {
        return Double.parseDouble(Display.number(value));
    }
}
