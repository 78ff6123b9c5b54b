package org.crumple.engine.model;

import org.crumple.core.mesh.Mesh;
import org.crumple.material.law.MaterialLaw;

/**
 * A deformable part, meshed with hexahedra, solid-shells or 10-node tetrahedra.
 *
 * @param density in kg/m³
 */
public record Body(String name, Mesh mesh, MaterialLaw law, double density) {}
