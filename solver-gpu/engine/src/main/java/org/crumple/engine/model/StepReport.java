package org.crumple.engine.model;

/**
 * What one accepted step took.
 *
 * @param iterations Newton iterations, those of abandoned tries included
 * @param cutbacks tries abandoned for a shorter step
 * @param contacts pairs and nodes that carry contact force
 */
public record StepReport(double timeStep, int iterations, int cutbacks, int contacts) {}
