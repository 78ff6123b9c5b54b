package org.crumple.engine.model;

/** A mass in kg, shared equally among some nodes. It has weight, and counts as part of their body. */
public record PointMass(NodeGroup group, double mass) {}
