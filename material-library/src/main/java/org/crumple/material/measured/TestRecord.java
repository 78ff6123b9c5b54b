package org.crumple.material.measured;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.table.Table;

/**
 * What one test measured, in SI. It holds what the table and the options settle, and questions about the rest.
 *
 * @param area the first cross-section, m²
 * @param gaugeLength m
 * @param strainFromTravel the strain is the crosshead's, so it includes the give of the machine and the grips
 * @param compression the load was recorded negative, or the headings speak of compression
 * @param choices every choice that was made, as notes and warnings for the user, with the table's own findings
 * @param questions for each role without a channel, what would give it one
 */
public record TestRecord(
        Table table,
        Map<Role, Channel> channels,
        OptionalDouble area,
        OptionalDouble gaugeLength,
        boolean strainFromTravel,
        boolean compression,
        List<LabResult> labResults,
        List<Finding> choices,
        Map<Role, List<Question>> questions) {
    public TestRecord {
        channels = Map.copyOf(channels);
        labResults = List.copyOf(labResults);
        choices = List.copyOf(choices);
        questions = Map.copyOf(questions);
    }

    /**
     * Reads a file that gives at least a force or a stress.
     *
     * @throws InputException that lists the columns and names the options to give, if it gives neither
     */
    public static TestRecord read(Path file, ReadOptions options) {
        TestRecord record = of(Table.read(file), options);
        if (record.channel(Role.STRESS).isEmpty() && record.channel(Role.FORCE).isEmpty()) {
            record.require(Role.STRESS, Role.STRAIN);
        }
        return record;
    }

    /**
     * Reads as much as is clear, which may be nothing. A wizard asks the {@link #questionsAbout questions} and calls
     * this again.
     *
     * @throws InputException only if an option is wrong
     */
    public static TestRecord of(Table table, ReadOptions options) {
        return new RecordReader(table, options).read();
    }

    public Optional<Channel> channel(Role role) {
        return Optional.ofNullable(channels.get(role));
    }

    /** The values of a role, or the error of {@link #require}. */
    public double[] values(Role role) {
        require(role);
        return channel(role).orElseThrow().values();
    }

    /** What must be answered before the record has all of these roles; empty if it has them. */
    public List<Question> questionsAbout(Role... roles) {
        return List.of(roles).stream()
                .flatMap(role -> questions.getOrDefault(role, List.of()).stream())
                .distinct()
                .toList();
    }

    /** Throws an {@link InputException} that names the options to give, unless the record has all of these roles. */
    public void require(Role... roles) {
        List<Question> open = questionsAbout(roles);
        if (!open.isEmpty()) {
            throw new InputException(open.stream().map(Question::finding).toList());
        }
    }

    public Optional<LabResult> labResult(LabResult.Kind kind) {
        return labResults.stream().filter(result -> result.kind() == kind).findFirst();
    }
}
