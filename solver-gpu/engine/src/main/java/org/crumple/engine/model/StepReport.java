package org.crumple.engine.model;

/**
 * What one advance took.
 *
 * @param timeStep the length of its last step
 * @param iterations Newton iterations, those of abandoned tries included
 * @param cutbacks tries abandoned for a shorter step
 * @param contacts pairs and nodes that carry contact force
 * @param steps one in an implicit run; the cycles since the sample before in an explicit one
 */
public record StepReport(double timeStep, int iterations, int cutbacks, int contacts, int steps) {}
