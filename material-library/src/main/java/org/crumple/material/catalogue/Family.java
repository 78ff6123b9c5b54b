package org.crumple.material.catalogue;

import java.util.List;

/** The groups of the catalogue, in its order. */
public enum Family {
    ALUMINIUM,
    STEELS,
    OTHER_METALS,
    POLYMERS,
    FOAMS,
    GRAINS,
    FLUIDS;

    public List<CatalogueEntry> entries() {
        return switch (this) {
            case ALUMINIUM -> Metals.ALUMINIUM;
            case STEELS -> Metals.STEELS;
            case OTHER_METALS -> Metals.OTHERS;
            case POLYMERS -> NonMetals.POLYMERS;
            case FOAMS -> NonMetals.FOAMS;
            case GRAINS -> NonMetals.GRAINS;
            case FLUIDS -> NonMetals.FLUIDS;
        };
    }
}
