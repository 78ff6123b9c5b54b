package org.crumple.material.measured;

import java.util.List;
import org.crumple.core.findings.Finding;

/**
 * Something that a table leaves open and that only the user can settle.
 *
 * @param role the quantity that cannot be had without the answer
 * @param answers likely answers as {@link ReadOptions} takes them: column numbers or units; empty for a size
 * @param finding the same as an error, which lists the columns and names the option
 */
public record Question(Role role, Topic topic, List<String> answers, Finding finding) {
    /** What is asked for. */
    public enum Topic {
        COLUMN,
        UNIT,
        AREA,
        GAUGE_LENGTH
    }

    public Question {
        answers = List.copyOf(answers);
    }

    /** The command-line option that answers it. */
    public String option() {
        return switch (topic) {
            case COLUMN -> role.columnOption();
            case UNIT -> role.unitOption();
            case AREA -> ReadOptions.AREA_OPTION;
            case GAUGE_LENGTH -> ReadOptions.GAUGE_LENGTH_OPTION;
        };
    }
}
