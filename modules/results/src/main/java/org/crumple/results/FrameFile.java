package org.crumple.results;

/**
 * A frame as frames.pvd lists it.
 *
 * @param name its path within the run folder
 */
public record FrameFile(double time, String name) {}
