package org.crumple.runsui;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import org.crumple.results.GrowingFile;
import org.openide.util.Exceptions;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.IOProvider;
import org.openide.windows.IOSelect;
import org.openide.windows.InputOutput;

/** Shows the solver's logs in the Output window: one tab for the run being solved, and one for each that is asked for. */
@Messages({"liveLog=Solver Log", "# {0} - the run's folder", "pastLog=Log of {0}"})
final class LogOutput {
    private LogOutput() {}

    static void addLive(GrowingFile.Addition addition) {
        InputOutput tab = tab(Bundle.liveLog());
        write(tab, addition);
        if (addition.fromStart()) {
            IOSelect.select(tab, EnumSet.of(IOSelect.AdditionalOperation.OPEN));
        }
    }

    static void addFailure(String words) {
        tab(Bundle.liveLog()).getErr().println(words);
    }

    static void showLogOf(Path folder) {
        Runs.FILES.execute(() -> {
            String text = GrowingFile.logOf(folder).read().text();
            EventQueue.invokeLater(() -> {
                InputOutput tab = tab(Bundle.pastLog(Looks.name(folder)));
                write(tab, new GrowingFile.Addition(true, text));
                tab.getOut().close();
                tab.select();
            });
        });
    }

    private static InputOutput tab(String name) {
        return IOProvider.getDefault().getIO(name, false);
    }

    private static void write(InputOutput tab, GrowingFile.Addition addition) {
        try {
            if (addition.fromStart()) {
                tab.getOut().reset();
            }
            tab.getOut().print(addition.text());
        } catch (IOException unwritable) {
            Exceptions.printStackTrace(unwritable);
        }
    }
}
