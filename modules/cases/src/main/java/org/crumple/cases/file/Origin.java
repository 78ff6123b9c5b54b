package org.crumple.cases.file;

import java.util.List;
import java.util.function.Function;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Place;

/**
 * The deck that a case was converted from, for as long as the case is only a means of running that deck.
 *
 * @param places where the deck says what a dotted key holds, or else the deck's name alone
 * @param units the system and the reason for it, as a line of the log
 * @param findings the warnings of the conversion
 * @param report what became of each keyword
 */
public record Origin(Function<String, Place> places, String units, List<Finding> findings, String report) {}
