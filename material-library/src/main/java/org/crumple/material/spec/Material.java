package org.crumple.material.spec;

import java.util.Optional;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.plugins.PlugIn;

/**
 * A law with its constants, and where they came from.
 *
 * @param density in kg/m³
 * @param strainLimit the plastic strain at which the law's data end; infinite if they never do
 * @param source empty if none is given
 * @param verified whether someone has checked the constants against their source
 * @param plugIn where the law comes from, unless it is built in
 */
public record Material(
        MaterialLaw law,
        double density,
        double strainLimit,
        String source,
        boolean verified,
        Optional<PlugIn> plugIn) {}
