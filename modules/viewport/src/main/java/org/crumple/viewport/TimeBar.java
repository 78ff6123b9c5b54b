package org.crumple.viewport;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JToolBar;
import javax.swing.Timer;
import org.crumple.render.stage.RunStage;
import org.crumple.results.FrameFile;
import org.crumple.workbench.Workbench;
import org.openide.util.NbBundle.Messages;

/** The slider and the play button under a run. They set the workbench's time, and follow it. */
@Messages({
    "TimeBar_play=Play or pause",
    "TimeBar_slider=The frame on show. At the right-hand end it follows a live run.",
    "# {0} - frame",
    "# {1} - frames",
    "TimeBar_count={0} / {1}",
    "TimeBar_setup=Set-up",
    "TimeBar_setupTip=Leave the results, and show the case's set-up"
})
final class TimeBar extends JToolBar {
    private static final int FRAME_MILLIS = 80;

    private final JButton play = ToolIcon.dress(new JButton(), ToolIcon.PLAY, "viewport.play", Bundle.TimeBar_play());
    private final JSlider slider = new JSlider(0, 0);
    private final JLabel count = new JLabel(Bundle.TimeBar_count(100, 100), CENTER);
    private final Timer ticker = new Timer(FRAME_MILLIS, _ -> advance());
    private List<FrameFile> frames = List.of();
    private BooleanSupplier busy = () -> false;
    private boolean updating;

    TimeBar() {
        setFloatable(false);
        play.addActionListener(_ -> toggle());
        add(play);
        slider.setName("viewport.time");
        slider.setToolTipText(Bundle.TimeBar_slider());
        slider.addChangeListener(_ -> {
            if (!updating) {
                setPlaying(false);
                goTo(slider.getValue());
            }
        });
        add(slider);
        // A fixed width keeps the slider still under the mouse.
        count.setPreferredSize(count.getPreferredSize());
        count.setMaximumSize(count.getPreferredSize());
        count.setName("viewport.frame");
        add(count);
        add(Box.createHorizontalStrut(2));
        addSeparator();
        JButton setup = new JButton(Bundle.TimeBar_setup());
        setup.setName("viewport.setup");
        setup.setToolTipText(Bundle.TimeBar_setupTip());
        setup.addActionListener(_ -> Workbench.get().activeRun.set(Optional.empty()));
        add(setup);
    }

    /** Playback waits while the last frame is still on its way to the screen, and so skips none. */
    void paceBy(BooleanSupplier stillShowing) {
        busy = stillShowing;
    }

    void show(List<FrameFile> available) {
        frames = available;
        int current = frames.isEmpty()
                ? 0
                : RunStage.nearest(frames, Workbench.get().time.get());
        updating = true;
        slider.getModel()
                .setRangeProperties(current, 0, 0, Math.max(0, frames.size() - 1), slider.getValueIsAdjusting());
        updating = false;
        count.setText(frames.isEmpty() ? "" : Bundle.TimeBar_count(current + 1, frames.size()));
        slider.setEnabled(frames.size() > 1);
        play.setEnabled(frames.size() > 1);
        if (frames.isEmpty()) {
            setPlaying(false);
        }
    }

    private void toggle() {
        setPlaying(!ticker.isRunning());
        if (ticker.isRunning() && slider.getValue() == slider.getMaximum()) {
            goTo(0);
        }
    }

    private void advance() {
        if (!busy.getAsBoolean()) {
            goTo(slider.getValue() + 1);
            setPlaying(slider.getValue() < slider.getMaximum());
        }
    }

    private void setPlaying(boolean playing) {
        play.setIcon(playing ? ToolIcon.PAUSE : ToolIcon.PLAY);
        if (playing) {
            ticker.start();
        } else {
            ticker.stop();
        }
    }

    private void goTo(int frame) {
        Workbench.get().time.set(frame < frames.size() - 1 ? frames.get(frame).time() : Workbench.LATEST);
    }
}
