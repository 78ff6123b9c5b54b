package example;

import java.util.List;
import java.util.Map;
import org.crumple.material.spi.Constant;
import org.crumple.material.spi.IsotropicLaw;
import org.crumple.material.spi.LawProvider;
import org.crumple.material.spi.PrincipalPoint;

/**
 * Ogden's rubber with one term. In the principal logarithmic strains ε, with the deviator e and the dilatation θ,
 *
 * <pre>W = (2μ/α²) (Σ exp(α eᵢ) − 3) + ½ κ θ²</pre>
 */
public record Ogden(double shearModulus, double exponent, double bulkModulus) implements IsotropicLaw {
    /** The whole volume term is ½ κ θ², so elements may average it, and do not lock. */
    @Override
    public double volumeModulus() {
        return bulkModulus;
    }

    @Override
    public void respond(PrincipalPoint point) {
        double dilatation = point.strain[0] + point.strain[1] + point.strain[2];
        // Each is exp(α eᵢ) − 1, which keeps its digits at small strain.
        double[] terms = new double[3];
        for (int i = 0; i < 3; i++) {
            terms[i] = Math.expm1(exponent * (point.strain[i] - dilatation / 3));
        }
        double mean = (terms[0] + terms[1] + terms[2]) / 3;

        point.energy = 6 * shearModulus * mean / (exponent * exponent) + bulkModulus * dilatation * dilatation / 2;
        point.storedEnergy = point.energy;
        for (int i = 0; i < 3; i++) {
            point.stress[i] = 2 * shearModulus * (terms[i] - mean) / exponent + bulkModulus * dilatation;
            for (int j = 0; j < 3; j++) {
                double own = i == j ? 1 + terms[i] : 0;
                point.moduli[3 * i + j] = 2 * shearModulus * (own - (1 + terms[i] + terms[j] - mean) / 3) + bulkModulus;
            }
        }
    }

    /** Named in META-INF/services. */
    public static final class Provider implements LawProvider {
        @Override
        public String name() {
            return "ogden";
        }

        @Override
        public String help() {
            return "Elastic, for rubber and soft tissue that stiffen as they stretch.";
        }

        @Override
        public List<Constant> constants() {
            return List.of(
                    Constant.of("shearModulus", "Pa", "The shear modulus at small strain.")
                            .above(0),
                    Constant.of("exponent", "", "2 gives a neo-Hookean rubber, and more a stiffer one.")
                            .atLeast(-30)
                            .atMost(30)
                            .byDefault(2),
                    Constant.of("bulkModulus", "Pa", "The stiffness against a change of volume.")
                            .above(0));
        }

        @Override
        public IsotropicLaw create(Map<String, Double> values) {
            if (values.get("exponent") == 0) {
                throw new IllegalArgumentException("the exponent must not be 0");
            }
            return new Ogden(values.get("shearModulus"), values.get("exponent"), values.get("bulkModulus"));
        }
    }
}
