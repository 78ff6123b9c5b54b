package org.crumple.runsui;

import java.awt.event.ActionEvent;
import java.nio.file.Path;
import java.util.List;
import javax.swing.AbstractAction;
import javax.swing.Action;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.units.Display;
import org.crumple.results.RunState;
import org.crumple.runs.launch.QueuedRun;
import org.openide.util.NbBundle.Messages;

/** The words and icons for runs. */
final class Looks {
    private Looks() {}

    static String iconPath(String name) {
        return "org/crumple/runsui/" + name + ".svg";
    }

    static String iconPath(RunState state) {
        return iconPath(
                switch (state) {
                    case NOT_STARTED -> "waiting";
                    case RUNNING -> "running";
                    case FINISHED -> "finished";
                    case CANCELLED -> "cancelled";
                    case FAILED, KILLED, DAMAGED -> "failed";
                });
    }

    static String name(Path folder) {
        return String.valueOf(folder.getFileName());
    }

    @Messages({
        "notStarted=Not started",
        "running=Running",
        "finished=Finished",
        "failed=Failed",
        "cancelled=Cancelled",
        "killed=Killed",
        "damaged=Damaged"
    })
    static String state(RunState state) {
        return switch (state) {
            case NOT_STARTED -> Bundle.notStarted();
            case RUNNING -> Bundle.running();
            case FINISHED -> Bundle.finished();
            case FAILED -> Bundle.failed();
            case CANCELLED -> Bundle.cancelled();
            case KILLED -> Bundle.killed();
            case DAMAGED -> Bundle.damaged();
        };
    }

    @Messages({"waiting=Waiting", "stopping=Stopping"})
    static String state(QueuedRun run) {
        if (run.state() == RunState.NOT_STARTED) {
            return Bundle.waiting();
        }
        return run.stopping() ? Bundle.stopping() : state(run.state());
    }

    /** The time left, or why the run did not finish; and then its warnings. */
    @Messages({
        "# {0} - how the run stands, or nothing",
        "# {1} - how many warnings",
        "# {2} - their text",
        "warned={0} {1,choice,1#Warning|1<{1} warnings}: {2}"
    })
    static String detail(QueuedRun run) {
        List<String> warnings = Runs.warningsOf(run.folder());
        return warnings.isEmpty()
                ? standing(run)
                : Bundle.warned(standing(run), warnings.size(), String.join(" ", warnings))
                        .strip();
    }

    @Messages({"# {0} - a duration", "timeLeft=About {0} left."})
    static String standing(QueuedRun run) {
        return run.secondsLeft().isPresent()
                ? Bundle.timeLeft(Display.duration(Math.ceil(run.secondsLeft().orElseThrow())))
                : run.message();
    }

    static String reason(Exception refusal) {
        if (refusal instanceof InputException input) {
            Finding first = input.findings().getFirst();
            return first.message() + " " + first.remedy();
        }
        return String.valueOf(refusal.getMessage());
    }

    static Action action(String name, boolean enabled, Runnable deed) {
        Action action = new AbstractAction(name) {
            @Override
            public void actionPerformed(ActionEvent event) {
                deed.run();
            }
        };
        action.setEnabled(enabled);
        return action;
    }
}
