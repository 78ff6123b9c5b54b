package org.crumple.casesui.start;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crumple.cases.draft.CaseFolder;
import org.crumple.cases.draft.Draft;
import org.crumple.cases.draft.TestKind;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.Place;
import org.crumple.workbench.Evaluation;
import org.crumple.workbench.Watched;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;

/** What the wizard has been told, and what the checks make of it a moment after the typing stops. */
final class Answers {
    /** The key that a fault of the folder is placed at. */
    static final String FOLDER_KEY = "folder";

    private static final RequestProcessor CHECKER = new RequestProcessor(Answers.class);
    private static final int TYPING_PAUSE_MS = 200;

    final Watched<Draft> draft = new Watched<>(Draft.DEFAULT);
    final Watched<TestKind> kind = new Watched<>(Draft.DEFAULT.kind());
    final Watched<String> folder = new Watched<>(NewCases.folder());
    final Watched<Evaluation> evaluation = new Watched<>(Evaluation.NONE);
    final Watched<List<Finding>> findings = new Watched<>(List.of());

    /** The file that finishing would write. */
    final Watched<Optional<Path>> file = new Watched<>(Optional.empty());

    private final RequestProcessor.Task checking = CHECKER.create(this::check);

    Answers() {
        draft.watch(now -> kind.set(now.kind()));
        draft.watch(_ -> checking.schedule(TYPING_PAUSE_MS));
        folder.watch(_ -> checking.schedule(TYPING_PAUSE_MS));
    }

    void change(UnaryOperator<Draft> change) {
        draft.set(change.apply(draft.get()));
    }

    boolean hasErrorUnder(String key) {
        return findings.get().stream()
                .anyMatch(finding -> finding.isError() && finding.place().key().startsWith(key));
    }

    Path write() {
        CaseFolder target = NewCases.parse(folder.get());
        return target.create(draft.get().title(), draft.get().text(target.path()));
    }

    private void check() {
        Draft checked = draft.get();
        String checkedFolder = folder.get();
        Findings faults = new Findings();
        Optional<Path> target = faults.attempt(
                at(FOLDER_KEY), () -> NewCases.parse(checkedFolder).fileFor(checked.title()));
        Evaluation outcome =
                evaluate(checked, target.orElse(Path.of("case.json")).toAbsolutePath());
        EventQueue.invokeLater(() -> {
            if (checked.equals(draft.get()) && checkedFolder.equals(folder.get())) {
                file.set(target);
                evaluation.set(outcome);
                findings.set(Stream.concat(faults.all().stream(), outcome.findings().stream())
                        .toList());
            }
        });
    }

    @Messages({"noMeshFile=There is no mesh yet.", "noMeshFileRemedy=Choose a file, or another shape."})
    private static Evaluation evaluate(Draft draft, Path file) {
        if (draft.isFromFile() && draft.mesh().isEmpty()) {
            Finding missing = Finding.error(at("parts.part.shape"), Bundle.noMeshFile(), Bundle.noMeshFileRemedy());
            return Evaluation.failed("", missing);
        }
        return Evaluation.of(file, draft.text(file.resolveSibling("")));
    }

    private static Place at(String key) {
        return new Place("", 0, 0, key);
    }
}
