package org.crumple.runsui;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.crumple.runs.launch.QueuedRun;
import org.crumple.workbench.Cases;
import org.crumple.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

/** The queue of runs, with their progress. */
@TopComponent.Description(
        preferredID = RunQueueWindow.ID,
        iconBase = "org/crumple/runsui/runs.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "output", openAtStartup = true, position = 200)
@TopComponent.OpenActionRegistration(displayName = "#runQueue", preferredID = RunQueueWindow.ID)
@ActionID(category = "Window", id = "org.crumple.runsui.RunQueueWindow")
@ActionReference(path = "Menu/Window", position = 270)
@Messages({
    "runQueue=Run Queue",
    "showButton=Show",
    "showButtonHelp=Show the results of the selected run",
    "cancelButtonHelp=Stop the selected run, keeping what it has reached",
    "clearButton=Clear",
    "clearButtonHelp=Take the runs that are over off this list; their results are kept",
    "# {0} - the reason",
    "cannotOpenCase=The case of this run cannot be opened: {0}"
})
public final class RunQueueWindow extends TopComponent {
    static final String ID = "RunQueue";

    private final QueueTable table = new QueueTable();
    private final JButton show = button("showRun", Bundle.showButton(), Bundle.showButtonHelp(), this::showSelected);
    private final JButton cancel = button(
            "cancelRun",
            Bundle.cancel(),
            Bundle.cancelButtonHelp(),
            () -> table.selected().ifPresent(run -> Runs.cancel(run.folder())));
    private final JButton clear = button(
            "clearRuns",
            Bundle.clearButton(),
            Bundle.clearButtonHelp(),
            () -> Runs.QUEUED.get().forEach(run -> Runs.forget(run.folder())));

    public RunQueueWindow() {
        setName(Bundle.runQueue());
        setLayout(new BorderLayout());
        JScrollPane scroller = new JScrollPane(table);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        add(scroller);
        JPanel buttons = new JPanel(new GridLayout(0, 1, 0, 4));
        List.of(show, cancel, clear).forEach(buttons::add);
        JPanel side = new JPanel(new BorderLayout());
        side.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 6));
        side.add(buttons, BorderLayout.NORTH);
        add(side, BorderLayout.EAST);

        table.getSelectionModel().addListSelectionListener(_ -> enableButtons());
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    showSelected();
                }
            }
        });
        Runs.QUEUED.watch(runs -> {
            table.show(runs);
            enableButtons();
        });
    }

    private void enableButtons() {
        show.setEnabled(table.selected().isPresent());
        cancel.setEnabled(
                table.selected().filter(run -> run.isLive() && !run.stopping()).isPresent());
        clear.setEnabled(!Runs.QUEUED.get().stream().allMatch(QueuedRun::isLive));
    }

    private void showSelected() {
        table.selected().ifPresent(run -> {
            try {
                FollowedRun.show(Workbench.service(Cases.class).open(run.caseFile()), run.folder());
            } catch (IOException refusal) {
                Windows.tell(Bundle.runQueue(), Bundle.cannotOpenCase(Looks.reason(refusal)));
            }
        });
    }

    private static JButton button(String name, String label, String help, Runnable deed) {
        JButton button = new JButton(Looks.action(label, true, deed));
        button.setName(name);
        button.setToolTipText(help);
        return button;
    }
}
