package org.crumple.render.stage;

import java.util.Arrays;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.render.Surfaces;
import org.crumple.results.Frame;

/** What a frame can be coloured by. */
public enum Field {
    PLASTIC_STRAIN(Dimension.NONE),
    VON_MISES(Dimension.STRESS),
    DISPLACEMENT(Dimension.LENGTH);

    private final Dimension dimension;

    Field(Dimension dimension) {
        this.dimension = dimension;
    }

    public Dimension dimension() {
        return dimension;
    }

    double[] atNodes(Frame.Part part) {
        return switch (this) {
            case PLASTIC_STRAIN -> Surfaces.atNodes(part.mesh(), part.plasticStrain());
            case VON_MISES -> Surfaces.atNodes(part.mesh(), part.vonMises());
            case DISPLACEMENT -> {
                double[] lengths = new double[part.mesh().nodeCount()];
                Arrays.setAll(
                        lengths, node -> Vec3.at(part.displacements(), node).length());
                yield lengths;
            }
        };
    }
}
