package org.crumple.core.findings;

/** How much a finding matters. */
public enum Severity {
    /** The input cannot be used. */
    ERROR,
    /** The input can be used, but the result may mislead. */
    WARNING,
    /** Worth knowing. */
    NOTE
}
