package org.crumple.engine.fem;

import java.util.stream.IntStream;
import org.crumple.engine.model.Model;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.Shrinking;

/**
 * Geometrically linear solving, with the elements as they are. They are shown a share s of the displacement, and their
 * laws are shrunk to match, so that the energy is theirs over s² and what is not linear falls by s. Contact and rigid
 * bodies see the whole displacement.
 *
 * @param share s; 1 for finite strain
 */
public record StrainScale(double share) {
    public static final StrainScale FINITE = new StrainScale(1);

    /** Smaller would be more linear, but round-off in the forces grows as 1/s. */
    private static final StrainScale SMALL = new StrainScale(1e-3);

    /** Small if the model asks for it and all its laws can be shrunk. */
    public static StrainScale of(Model model) {
        boolean small = model.controls().smallStrain()
                && model.bodies().stream()
                        .allMatch(body -> IntStream.range(
                                        0, body.mesh().blocks().size())
                                .allMatch(block -> Shrinking.of(
                                                body.asBlock(block).law(), SMALL.share)
                                        .isPresent()));
        return small ? SMALL : FINITE;
    }

    public boolean isSmall() {
        return share < 1;
    }

    MaterialLaw shrink(MaterialLaw law) {
        return isSmall() ? Shrinking.of(law, share).orElseThrow() : law;
    }

    /** The positions that the elements are shown: the same array, or else {@code scratch}. */
    double[] show(double[] positions, double[] rest, double[] scratch) {
        if (!isSmall()) {
            return positions;
        }
        for (int k = 0; k < scratch.length; k++) {
            scratch[k] = rest[k] + share * (positions[k] - rest[k]);
        }
        return scratch;
    }
}
