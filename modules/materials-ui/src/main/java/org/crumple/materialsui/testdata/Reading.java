package org.crumple.materialsui.testdata;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.table.Table;
import org.crumple.material.measured.Question;
import org.crumple.material.measured.Role;
import org.crumple.material.measured.TestRecord;

/**
 * As much of a file as could be read.
 *
 * @param problem why there is no table or no record; empty if there are both
 */
public record Reading(Source source, Optional<Table> table, Optional<TestRecord> record, String problem) {
    static Reading of(Source source, Function<Path, Table> reader) {
        Optional<Table> table = Optional.empty();
        try {
            table = Optional.of(reader.apply(source.file()));
            return new Reading(source, table, Optional.of(TestRecord.of(table.get(), source.options())), "");
        } catch (InputException refusal) {
            Finding fault = refusal.findings().getFirst();
            String line = fault.place().line() > 0 ? ":" + fault.place().line() : "";
            return new Reading(source, table, Optional.empty(), source.name() + line + ": " + Advice.of(fault));
        }
    }

    /** What must be settled before there is a curve of stress against strain. */
    List<Question> questions() {
        return record.map(read -> read.questionsAbout(Role.STRESS, Role.STRAIN)).orElse(List.of());
    }

    boolean isComplete() {
        return record.isPresent() && questions().isEmpty();
    }
}
