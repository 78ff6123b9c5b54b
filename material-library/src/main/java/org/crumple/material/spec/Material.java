package org.crumple.material.spec;

import org.crumple.material.law.MaterialLaw;

/**
 * A law with its constants, and where they came from.
 *
 * @param density in kg/m³
 * @param strainLimit the plastic strain at which the law's data end; infinite if they never do
 * @param source empty if none is given
 * @param verified whether someone has checked the constants against their source
 */
public record Material(MaterialLaw law, double density, double strainLimit, String source, boolean verified) {}
