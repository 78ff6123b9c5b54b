package org.crumple.application.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dialog;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.Window;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Handler;
import java.util.logging.Logger;
import org.crumple.core.units.UnitSystem;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openide.windows.WindowManager;

/** Waits for the main window, and after each test tidies up and reads the log. */
final class UiExtension implements ExecutionCondition, BeforeAllCallback, AfterEachCallback {
    private static int logRead;

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (GraphicsEnvironment.isHeadless()) {
            System.out.println(context.getDisplayName() + " is skipped: there is no display. ./verify provides one.");
            return ConditionEvaluationResult.disabled("There is no display.");
        }
        return ConditionEvaluationResult.enabled("There is a display.");
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        Thread.currentThread().setContextClassLoader(getClass().getClassLoader());
        AtomicBoolean ready = new AtomicBoolean();
        WindowManager.getDefault().invokeWhenUIReady(() -> ready.set(true));
        Ui.waitFor("the main window", ready::get);
        // Xvfb has no window manager to maximise it.
        Ui.run(() -> Ui.mainWindow()
                .setBounds(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize())));
        Ui.settle();
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        if (context.getExecutionException().isPresent()) {
            Ui.screenshot("failed-" + context.getRequiredTestMethod().getName());
        }
        Ui.run(() -> {
            for (Window window : Window.getWindows()) {
                if (window instanceof Dialog && window.isShowing()) {
                    window.dispose();
                }
            }
            Workbench.get().dark.set(false);
            Workbench.get().units.set(UnitSystem.METRIC);
        });
        closeCases();
        assertThat(newLog()).as("the application's log").doesNotContain("\tat ", "SEVERE");
    }

    private static void closeCases() {
        Watched<Optional<CaseSession>> active = Workbench.get().activeCase;
        while (active.get().isPresent()) {
            CaseSession session = active.get().orElseThrow();
            boolean modified = Ui.get(session::isModified);
            Ui.menu("File", "Close Case");
            if (modified) {
                Ui.press("Discard");
            }
            Ui.waitFor("the case to close", () -> !active.get().equals(Optional.of(session)));
        }
    }

    private static String newLog() throws IOException {
        for (Handler handler : Logger.getLogger("").getHandlers()) {
            handler.flush();
        }
        byte[] log = Files.readAllBytes(Path.of(System.getProperty("netbeans.user"), "var/log/messages.log"));
        int from = logRead;
        logRead = log.length;
        return new String(log, from, log.length - from, StandardCharsets.UTF_8);
    }
}
