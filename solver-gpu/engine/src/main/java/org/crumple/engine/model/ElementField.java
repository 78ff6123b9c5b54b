package org.crumple.engine.model;

/** A number for each element that only some bodies have. */
public enum ElementField {
    /** A shell's present thickness, in metres; zero for a solid. */
    THICKNESS,
    /** The highest in the element, in K. */
    TEMPERATURE,
    /** The highest in the element, from 0 to 1 at failure. */
    DAMAGE,
    /** 1 for a deleted element, and otherwise 0. */
    ERODED
}
