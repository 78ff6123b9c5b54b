package org.crumple.application.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Component;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.prefs.Preferences;
import javax.swing.JComboBox;
import javax.swing.JEditorPane;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.crumple.cases.file.Templates;
import org.crumple.core.units.UnitSystem;
import org.crumple.runs.Run;
import org.crumple.workbench.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.NbPreferences;

@UiTest
class ShellTest {
    @Test
    void theMenusAreCrumplesOwn() {
        List<JMenu> menus = Ui.showing(Ui.mainWindow().getJMenuBar(), JMenu.class);
        assertThat(menus).extracting(JMenu::getText).containsExactly("File", "Edit", "View", "Run", "Window", "Help");
        assertThat(menus)
                .flatExtracting(Ui::itemsOf)
                .extracting(JMenuItem::getText)
                .contains("Exit", "Options", "About Crumple")
                .noneMatch(text -> text.matches(".*(NetBeans|IDE|Document|Print|Editor).*"));
        assertThat(Ui.mainWindow().getTitle()).endsWith("Crumple");
    }

    @Test
    void theThemeChangesAtOnce(@TempDir Path folder) throws IOException {
        Ui.open(Files.writeString(folder.resolve("ring.json"), Templates.text("press")));
        Sheet.select("parts.ring");
        Sheet.cellOf("parts.ring.material");
        Ui.screenshot("shell-light");
        assertThat(brightShare(Ui.mainWindow())).isGreaterThan(0.6);
        Ui.menu("View", "Theme", "Dark");
        Ui.screenshot("shell-dark");
        assertThat(Workbench.get().dark.get()).isTrue();
        Ui.waitFor("a dark window", () -> brightShare(Ui.mainWindow()) < 0.1);
        assertThat(brightShare(Sheet.table())).isLessThan(0.05);
        assertThat(NbPreferences.root().node("laf").get("laf", "")).endsWith("FlatDarkLaf");
    }

    @Test
    void optionsAreAppliedAndRemembered() {
        Preferences stored = NbPreferences.root().node("org/crumple");
        Ui.menu("Edit", "Options");
        JComboBox<?> units = Ui.find("options.units", JComboBox.class);
        JComboBox<?> threads = Ui.find("options.threads", JComboBox.class);
        Ui.waitFor(
                "the page to load",
                () -> Ui.showing(units.getRootPane(), JComboBox.class).size() == 3);
        Ui.screenshot("shell-options");
        Ui.run(() -> {
            units.setSelectedItem(UnitSystem.US.label());
            threads.setSelectedItem("1");
        });
        Ui.press("OK");
        Ui.waitFor("the options to apply", () -> stored.getInt("threads", 0) == 1);
        assertThat(Workbench.get().units.get()).isEqualTo(UnitSystem.US);
        assertThat(stored.get("units", "")).isEqualTo("US");
        stored.remove("threads");
    }

    @Test
    void helpOpensTheGuideAndTheAboutBox() {
        Ui.menu("Help", "Quick Guide");
        assertThat(Ui.find("help.guide", JEditorPane.class).getText()).contains("New Test");
        Ui.screenshot("shell-guide");
        Ui.press("Close");
        Ui.menu("Help", "About");
        assertThat(Ui.find("help.about", JLabel.class).getText()).contains(Run.version());
        Ui.screenshot("shell-about");
    }

    @Test
    void theSolverIsFoundWithoutTheLauncher() {
        assertThat(System.getProperty("crumple.solver.classpath").split(File.pathSeparator))
                .allMatch(jar -> new File(jar).isFile())
                .anyMatch(jar -> jar.endsWith("crumple-cli.jar"));
    }

    private static double brightShare(Component component) {
        BufferedImage screen = Ui.pixels(component);
        int bright = 0;
        for (int y = 0; y < screen.getHeight(); y++) {
            for (int x = 0; x < screen.getWidth(); x++) {
                bright += new Color(screen.getRGB(x, y)).getGreen() > 200 ? 1 : 0;
            }
        }
        return (double) bright / (screen.getWidth() * screen.getHeight());
    }
}
