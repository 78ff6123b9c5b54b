package org.crumple.cases.json;

/**
 * Where a value lies in the text, as offsets.
 *
 * @param keyStart the start of its key, or of the value itself if it has none
 * @param end just past its last character
 * @param trailingComma whether it is an object or list whose last entry has a comma after it
 */
record Span(int keyStart, int start, int end, boolean trailingComma) {}
