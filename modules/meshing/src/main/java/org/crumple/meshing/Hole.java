package org.crumple.meshing;

/**
 * A round hole through a wall.
 *
 * @param height of its centre
 * @param across in a plate, the x of its centre; in a tube, the share of the perimeter from the x axis, times 2 pi
 */
public record Hole(double diameter, double height, double across) {}
