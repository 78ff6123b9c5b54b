package org.crumple.application.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.file.Templates;
import org.crumple.cases.json.JsonText;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.UnitSystem;
import org.crumple.meshing.MeshOptions;
import org.crumple.meshing.Mesher;
import org.crumple.meshing.Shape;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.RunSession;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@UiTest
class ViewportTest {
    private static final String RENDERER = "crumple.renderer";

    /** A cube under a force and its own weight, which fills the middle of the view. */
    private static final JsonText CUBE = new JsonText("cube.json", Templates.text("custom"))
            .with("title", "\"<html>Prüfkörper\"")
            .with("parts", """
                    {"cube": {"shape": {"type": "box", "size": "20 20 20 mm"}, "material": "steel", "mesh": {"size": "5 mm"}}}""")
            .with("test", """
                    {"type": "custom", "steps": {"push": {"duration": "1 s"}},
                     "supports": {"floor": {"type": "fixed", "set": "cube.bottom"}},
                     "loads": {"push": {"type": "force", "set": "cube.top", "force": "0 0 -5 kN"}, "weight": {"type": "gravity"}}}""");

    @TempDir
    Path folder;

    @AfterEach
    void leaveTheRun() {
        System.clearProperty(RENDERER);
        Ui.run(() -> Workbench.get().activeRun.set(Optional.empty()));
    }

    @Test
    void bothRenderersDrawTheSameSetUp() throws IOException {
        open(CUBE);
        Ui.waitFor("OpenGL", () -> "OPENGL".equals(View.canvas().getClientProperty("painter")));
        awaitShare("arrows", ViewportTest::isLoad, 0.002);
        awaitShare("cones", ViewportTest::isSupport, 0.0005);
        assertThat(View.description())
                .contains("<html>Prüfkörper", "64 elements")
                .doesNotContain("No OpenGL");
        BufferedImage openGl = Ui.pixels(View.canvas());
        Ui.screenshot("viewport-setup");

        System.setProperty(RENDERER, "software");
        Ui.run(() -> Workbench.get().dark.set(true));
        View.awaitText("No OpenGL");
        awaitShare("a dark background", colour -> colour.getGreen() < 60, 0.4);
        Ui.run(() -> Workbench.get().dark.set(false));
        Ui.waitFor("a like picture", () -> unlikeShare(openGl, Ui.pixels(View.canvas())) < 0.03);
        awaitShare("arrows", ViewportTest::isLoad, 0.002);
    }

    @Test
    void theCameraOrbitsZoomsAndFitsAgain() throws IOException {
        open(CUBE);
        awaitShare("arrows", ViewportTest::isLoad, 0.002);
        BufferedImage fitted = Ui.pixels(View.canvas());
        Ui.run(() -> View.canvas()
                .dispatchEvent(new MouseWheelEvent(
                        View.canvas(),
                        MouseEvent.MOUSE_WHEEL,
                        0,
                        0,
                        50,
                        50,
                        0,
                        false,
                        MouseWheelEvent.WHEEL_UNIT_SCROLL,
                        1,
                        -3)));
        Ui.waitFor("the zoom", () -> unlikeShare(fitted, Ui.pixels(View.canvas())) > 0.1);
        Ui.press("viewport.fit");
        Ui.waitFor("the fit", () -> unlikeShare(fitted, Ui.pixels(View.canvas())) < 0.02);
        mouse(MouseEvent.MOUSE_PRESSED, 0.5, 0.9, 0);
        mouse(MouseEvent.MOUSE_DRAGGED, 0.5, 0.3, 0);
        mouse(MouseEvent.MOUSE_RELEASED, 0.5, 0.3, 0);
        awaitShare("all the cones, from below", ViewportTest::isSupport, 2 * share(fitted, ViewportTest::isSupport));
        Ui.press("viewport.views");
        Ui.press("Oblique");
        Ui.waitFor("the first view", () -> unlikeShare(fitted, Ui.pixels(View.canvas())) < 0.02);
    }

    @Test
    void clicksSelectAPartAndMakeASetOfItsFaces() throws IOException {
        CaseSession session = open(CUBE);
        awaitShare("arrows", ViewportTest::isLoad, 0.002);
        click(0.36, 0.6, 0);
        assertThat(Workbench.get().selectedKey.get()).isEqualTo("parts.cube");
        awaitShare("the selected part", ViewportTest::isSelected, 0.1);

        Ui.press("viewport.faces");
        click(0.36, 0.6, 0);
        View.awaitText("1 face chosen");
        click(0.64, 0.6, InputEvent.SHIFT_DOWN_MASK);
        View.awaitText("2 faces chosen");
        awaitShare("both faces", ViewportTest::isSelected, 0.1);
        Ui.screenshot("viewport-faces");
        Ui.press("viewport.makeSet");
        JTextField name =
                Ui.find("the name", JTextField.class, field -> field.getText().equals("faces 1"));
        Ui.run(() -> name.setText("corner"));
        Ui.press("OK");
        Ui.waitFor("the set", () -> session.text().get().contains("\"corner\""));
        Assembly assembly =
                Ui.checked(session).evaluation().get().job().orElseThrow().assembly();
        assertThat(IntStream.of(assembly.set("corner").nodes()).mapToObj(assembly.part("cube")::node))
                .hasSize(45)
                .allMatch(node -> node.y() < -0.0099 || node.x() > 0.0099);
        assertThat(Workbench.get().selectedKey.get()).isEqualTo("test.sets.corner");
        awaitShare("the selected set", ViewportTest::isSelected, 0.1);
        Ui.run(session::save);
    }

    @Test
    void aPressTestTakesSetsToo() throws IOException {
        open(CUBE.with("test", "{\"type\": \"press\", \"stroke\": \"5 mm\"}"));
        Ui.press("viewport.faces");
        View.awaitText("Click a face");
        Ui.press("viewport.faces");
    }

    @Test
    void framesFollowTheTimeAndALiveRun() throws IOException {
        SqueezedRun run = squeezedCube();
        RunSession.Contents all = run.contents().get();
        run.contents()
                .set(new RunSession.Contents(
                        all.summary(), all.history(), all.frames().subList(0, 1), all.warnings()));
        show(run);
        View.awaitText("At 0 s");
        Ui.run(() -> run.contents().set(all));
        View.awaitText("At 1 s");
        awaitShare("the greatest strain", ViewportTest::isViolet, 0.03);

        JSlider slider = Ui.find("viewport.time", JSlider.class);
        Ui.run(() -> slider.setValue(1));
        assertThat(Workbench.get().time.get()).isEqualTo(0.25);
        View.awaitText("At 0.25 s");
        assertThat(share(Ui.pixels(View.canvas()), ViewportTest::isViolet)).isLessThan(0.01);
        Ui.run(() -> Workbench.get().time.set(0.52));
        View.awaitText("At 0.5 s");
        assertThat(Ui.get(slider::getValue)).isEqualTo(2);

        List<Double> played = new ArrayList<>();
        Watched.Watch watch = Ui.get(() -> Workbench.get().time.watch(played::add));
        Ui.press("viewport.play");
        View.awaitText("At 1 s");
        watch.stop();
        assertThat(played).containsExactly(0.52, 0.75, Workbench.LATEST);
    }

    @Test
    void theProbeReadsACutFaceInDisplayUnits() throws IOException {
        show(squeezedCube());
        Ui.choose("viewport.field", "Von Mises stress");
        Ui.choose("viewport.section", "Section z");
        Ui.run(() -> Workbench.get().time.set(0.5));
        View.awaitText("At 0.5 s, cut at z = 10 mm");
        mouse(MouseEvent.MOUSE_MOVED, 0.5, 0.53, 0);
        View.awaitText("100 MPa\nat (");
        assertThat(View.description()).contains("Von Mises stress (MPa)", ", 10) mm");
        Ui.screenshot("viewport-probe");
        Ui.run(() -> Workbench.get().units.set(UnitSystem.US));
        View.awaitText("Von Mises stress (ksi)");
        assertThat(View.description()).contains("14.5 ksi");
        mouse(MouseEvent.MOUSE_EXITED, 0, 0, 0);
        Ui.choose("viewport.section", "No section");
        Ui.choose("viewport.field", "Plastic strain");
    }

    @Test
    void thePictureIsExportedAndADamagedFrameIsReported() throws IOException {
        SqueezedRun run = squeezedCube();
        Files.writeString(
                run.folder().resolve(run.contents().get().frames().get(1).name()), "<VTKFile");
        show(run);
        View.awaitText("At 1 s");
        Ui.press("viewport.export");
        Ui.chooseFile(folder.resolve("view"));
        Ui.waitFor("the file", () -> Files.exists(folder.resolve("view.png")));
        BufferedImage picture = ImageIO.read(folder.resolve("view.png").toFile());
        assertThat(Math.max(picture.getWidth(), picture.getHeight())).isBetween(1600, 1601);
        assertThat(share(picture, ViewportTest::isViolet)).isGreaterThan(0.03);

        Ui.run(() -> Workbench.get().time.set(0.25));
        View.awaitText("This frame cannot be read");
        Ui.run(() -> Workbench.get().time.set(0.5));
        View.awaitText("At 0.5 s");
    }

    private CaseSession open(JsonText json) throws IOException {
        CaseSession session = Ui.open(Files.writeString(folder.resolve("cube.json"), json.text()));
        View.awaitText("Set-up");
        return session;
    }

    private SqueezedRun squeezedCube() throws IOException {
        Shape cube = new Shape.Box(new Vec3(0.02, 0.02, 0.02));
        return SqueezedRun.write(
                folder.resolve("cube.run"),
                Mesher.plan(cube, MeshOptions.DEFAULT).build(),
                4);
    }

    static void show(RunSession run) {
        Ui.run(() -> {
            Workbench.get().time.set(Workbench.LATEST);
            Workbench.get().activeRun.set(Optional.of(run));
        });
    }

    private static void click(double across, double down, int modifiers) {
        mouse(MouseEvent.MOUSE_PRESSED, across, down, modifiers);
        mouse(MouseEvent.MOUSE_RELEASED, across, down, modifiers);
    }

    /** At a point given in heights of the view, since that is what the picture scales with; (0.5, 0.5) is the middle. */
    private static void mouse(int event, double across, double down, int modifiers) {
        Ui.run(() -> {
            JComponent canvas = View.canvas();
            int x = (int) (canvas.getWidth() / 2.0 + (across - 0.5) * canvas.getHeight());
            int y = (int) (down * canvas.getHeight());
            canvas.dispatchEvent(new MouseEvent(
                    canvas, event, 0, modifiers | InputEvent.BUTTON1_DOWN_MASK, x, y, 1, false, MouseEvent.BUTTON1));
        });
    }

    private static boolean isSelected(Color colour) {
        return colour.getBlue() > colour.getRed() + 70;
    }

    private static boolean isLoad(Color colour) {
        return colour.getRed() > colour.getGreen() + 80;
    }

    private static boolean isSupport(Color colour) {
        return colour.getGreen() > colour.getRed() + 60 && colour.getGreen() > colour.getBlue();
    }

    private static boolean isViolet(Color colour) {
        return colour.getBlue() > colour.getGreen() + 40 && colour.getRed() > colour.getGreen() + 30;
    }

    private static void awaitShare(String what, Predicate<Color> wanted, double least) {
        Ui.waitFor(what + " in the viewport", () -> share(Ui.pixels(View.canvas()), wanted) > least);
    }

    private static double share(BufferedImage image, Predicate<Color> wanted) {
        int[] pixels = pixels(image);
        return (double) IntStream.of(pixels).mapToObj(Color::new).filter(wanted).count() / pixels.length;
    }

    private static double unlikeShare(BufferedImage first, BufferedImage second) {
        int[] one = pixels(first);
        int[] other = pixels(second);
        long unlike = IntStream.range(0, one.length)
                .filter(at -> Math.abs(new Color(one[at]).getGreen() - new Color(other[at]).getGreen()) > 24)
                .count();
        return (double) unlike / one.length;
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
