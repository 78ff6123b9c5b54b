package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.crumple.cases.draft.Draft;
import org.crumple.cases.draft.TestKind;
import org.crumple.cases.file.CaseFile;
import org.crumple.core.findings.Severity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DraftJobsTest {
    @ParameterizedTest
    @EnumSource(TestKind.class)
    void everySuggestedSpecimenIsReadyToSolveAndAllButACollisionHaveAForceCurve(TestKind kind) {
        for (String shape : kind.shapes()) {
            Draft draft = Draft.DEFAULT.of(kind).shaped(shape);
            if (!draft.isFromFile()) {
                Job job = Job.prepare(CaseFile.of(Path.of("case.json"), draft.text(Path.of(""))));
                assertThat(job.findings()).as(shape).allMatch(finding -> finding.severity() == Severity.NOTE);
                assertThat(job.driver().isPresent()).as(shape).isEqualTo(kind != TestKind.COLLISION);
            }
        }
    }
}
