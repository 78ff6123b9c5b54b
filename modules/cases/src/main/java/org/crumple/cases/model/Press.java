package org.crumple.cases.model;

/**
 * A ram closes on a bed.
 *
 * @param gripped whether the end faces are clamped to the ram and the bed
 */
public record Press(Bench bench, Programme programme, boolean gripped) implements Driven {}
