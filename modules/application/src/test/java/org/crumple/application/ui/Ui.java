package org.crumple.application.ui;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DragSource;
import java.awt.event.InputEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTextField;
import javax.swing.JWindow;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import javax.swing.text.JTextComponent;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Cases;
import org.crumple.workbench.Workbench;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Drives the application from a test's thread. Every callback runs on the event thread. */
final class Ui {
    /** Only a failing test waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("crumple.patience", 90));

    private static final Robot ROBOT = robot();

    @FunctionalInterface
    interface Step {
        void run() throws Exception;
    }

    private Ui() {}

    static <T> T get(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        if (EventQueue.isDispatchThread()) {
            task.run();
        } else {
            EventQueue.invokeLater(task);
        }
        try {
            return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new AssertionError(e.getCause());
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError("The event thread does not answer.", e);
        }
    }

    /** Waits for the step to end, so use {@link #press} or {@link #menu} for what opens a modal dialog. */
    static void run(Step step) {
        get(() -> {
            step.run();
            return true;
        });
    }

    static <T> T await(String what, Callable<Optional<T>> question) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (System.nanoTime() < end) {
            Optional<T> answer = get(question);
            if (answer.isPresent()) {
                return answer.get();
            }
            ROBOT.delay(40);
        }
        throw new AssertionError("Gave up waiting for " + what + ".");
    }

    static void waitFor(String what, Callable<Boolean> condition) {
        await(what, () -> Optional.of(condition.call()).filter(met -> met));
    }

    /** Lets queued events and painting finish. */
    static void settle() {
        ROBOT.waitForIdle();
    }

    static JFrame mainWindow() {
        return get(() -> (JFrame) WindowManager.getDefault().getMainWindow());
    }

    /** Opens a window by its id, and gives it the focus. */
    static TopComponent window(String id) {
        TopComponent window =
                await(id, () -> Optional.ofNullable(WindowManager.getDefault().findTopComponent(id)));
        run(() -> {
            window.open();
            window.requestActive();
        });
        waitFor(id + " to show", window::isShowing);
        return window;
    }

    /** Opens a case file, and waits for its check. */
    static CaseSession open(Path file) {
        return checked(get(() -> Workbench.service(Cases.class).open(file)));
    }

    /** Waits until the case of a file is the active one, and has been checked. */
    static CaseSession active(Path file) {
        return checked(await(
                file.toString(),
                () -> Workbench.get()
                        .activeCase
                        .get()
                        .filter(open -> open.path().equals(file))));
    }

    /** Waits until the case's latest text has been checked. */
    static CaseSession checked(CaseSession session) {
        waitFor(
                "the check of " + session.path(),
                () -> session.evaluation().get().text().equals(session.text().get()));
        return session;
    }

    /** Waits for a component of this name to show, in any window. */
    static <C extends Component> C find(String name, Class<C> type) {
        return find(name, type, component -> name.equals(component.getName()));
    }

    static <C extends Component> C find(String what, Class<C> type, Predicate<? super C> wanted) {
        return await(
                what,
                () -> Arrays.stream(Window.getWindows())
                        .flatMap(window -> showing(window, type).stream())
                        .filter(wanted)
                        .findFirst());
    }

    /** The components of a type that now show in a container. */
    static <C> List<C> showing(Component root, Class<C> type) {
        return get(
                () -> descendants(root).filter(type::isInstance).map(type::cast).toList());
    }

    /** Presses the button with this name or text, once it shows and is enabled. */
    static void press(String nameOrText) {
        trigger(find(
                "the button " + nameOrText,
                AbstractButton.class,
                button -> button.isEnabled()
                        && (nameOrText.equals(button.getName()) || nameOrText.equals(button.getText()))));
    }

    /** Replaces the text of the field with this name. */
    static void type(String name, String text) {
        JTextField field = find(name, JTextField.class);
        run(() -> field.setText(text));
    }

    static void awaitText(String name, String text) {
        JTextComponent field = find(name, JTextComponent.class);
        waitFor(
                name + " to say " + text,
                () -> field.getDocument()
                        .getText(0, field.getDocument().getLength())
                        .contains(text));
    }

    /** Picks an item in the drop-down list with this name. */
    static void choose(String name, String item) {
        JComboBox<?> list = find(name, JComboBox.class);
        run(() -> list.setSelectedItem(item));
    }

    /** Answers the file chooser, once one shows. */
    static void chooseFile(Path file) {
        JFileChooser chooser = find("the file chooser", JFileChooser.class, _ -> true);
        run(() -> {
            MenuSelectionManager.defaultManager().clearSelectedPath();
            chooser.setSelectedFile(file.toFile());
            chooser.approveSelection();
        });
    }

    /** Chooses from the menu bar, once the item is enabled. The start of an item's text is enough. */
    static void menu(String... path) {
        trigger(await("the menu item " + List.of(path), () -> menuItem(path).filter(JMenuItem::isEnabled)));
    }

    /** What a menu holds now. Menus fill lazily, so this opens it and closes it. */
    static List<JMenuItem> itemsOf(JMenu menu) {
        return get(() -> {
            MenuSelectionManager selection = MenuSelectionManager.defaultManager();
            if (menu.isTopLevelMenu()) {
                selection.setSelectedPath(new MenuElement[] {mainWindow().getJMenuBar(), menu, menu.getPopupMenu()});
            }
            List<JMenuItem> items = Arrays.stream(menu.getMenuComponents())
                    .filter(JMenuItem.class::isInstance)
                    .map(JMenuItem.class::cast)
                    .toList();
            selection.clearSelectedPath();
            return items;
        });
    }

    /** Clicks with the real pointer, at a point of the component. */
    static void click(Component component, int x, int y, int clicks) {
        Point origin = get(component::getLocationOnScreen);
        ROBOT.mouseMove(origin.x + x, origin.y + y);
        for (int click = 0; click < clicks; click++) {
            ROBOT.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            ROBOT.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        }
        settle();
    }

    /** Drags a file with the real pointer from a small window, as from a file manager, to the middle of a component. */
    static void drop(Path file, Component target) {
        JWindow source = get(() -> {
            JWindow window = new JWindow();
            DragSource.getDefaultDragSource()
                    .createDefaultDragGestureRecognizer(
                            window.getContentPane(),
                            DnDConstants.ACTION_COPY_OR_MOVE,
                            gesture -> gesture.startDrag(null, new Dragged(file)));
            window.setBounds(600, 0, 80, 50);
            window.setVisible(true);
            return window;
        });
        settle();
        Rectangle to = get(() -> new Rectangle(target.getLocationOnScreen(), target.getSize()));
        Point from = get(source::getLocationOnScreen);
        ROBOT.mouseMove(from.x + 10, from.y + 10);
        ROBOT.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        for (int step = 1; step <= 8; step++) {
            boolean arrived = step > 3;
            ROBOT.mouseMove(
                    (arrived ? (int) to.getCenterX() : from.x + 10) + 8 * step,
                    arrived ? (int) to.getCenterY() : from.y + 10);
            ROBOT.delay(60);
            run(() -> {});
        }
        ROBOT.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        find("a dialog", Dialog.class, _ -> true);
        run(source::dispose);
    }

    private record Dragged(Path file) implements Transferable {
        @Override
        public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
        }

        @Override
        public boolean isDataFlavorSupported(DataFlavor flavor) {
            return flavor.isFlavorJavaFileListType();
        }

        @Override
        public Object getTransferData(DataFlavor flavor) {
            return List.of(file.toFile());
        }
    }

    /** Presses keys together on the real keyboard, such as VK_CONTROL and VK_Z. */
    static void keys(int... codes) {
        Arrays.stream(codes).forEach(ROBOT::keyPress);
        Arrays.stream(codes).forEach(ROBOT::keyRelease);
        settle();
    }

    /** What the screen shows of a component, in the screen's own pixels. */
    static BufferedImage pixels(Component component) {
        if (!EventQueue.isDispatchThread()) {
            settle();
        }
        Rectangle area = get(() -> new Rectangle(component.getLocationOnScreen(), component.getSize()));
        return (BufferedImage) ROBOT.createMultiResolutionScreenCapture(area)
                .getResolutionVariants()
                .getLast();
    }

    /** Saves the main window, with any dialog over it, as target/screenshots/NAME.png. */
    static void screenshot(String name) {
        Path folder = Path.of(System.getProperty("crumple.application")).resolveSibling("screenshots");
        try {
            Path file = Files.createDirectories(folder).resolve(name + ".png");
            ImageIO.write(pixels(mainWindow()), "png", file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<JMenuItem> menuItem(String... path) {
        List<? extends JMenuItem> items = showing(mainWindow().getJMenuBar(), JMenu.class);
        Optional<JMenuItem> found = Optional.empty();
        for (String text : path) {
            found = items.stream()
                    .filter(item -> item.getText().startsWith(text))
                    .map(JMenuItem.class::cast)
                    .findFirst();
            items = found.orElse(null) instanceof JMenu menu ? itemsOf(menu) : List.of();
        }
        return found;
    }

    private static void trigger(AbstractButton button) {
        EventQueue.invokeLater(() -> button.doClick(0));
        // This returns when the action has ended, or has opened a modal dialog.
        run(() -> {});
    }

    private static Stream<Component> descendants(Component root) {
        if (!root.isShowing()) {
            return Stream.empty();
        }
        Component[] children = root instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(Stream.of(root), Arrays.stream(children).flatMap(Ui::descendants));
    }

    private static Robot robot() {
        try {
            return new Robot();
        } catch (AWTException e) {
            throw new IllegalStateException(e);
        }
    }
}
