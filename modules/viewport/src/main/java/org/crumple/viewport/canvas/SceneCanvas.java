package org.crumple.viewport.canvas;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Point;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.crumple.core.units.UnitSystem;
import org.crumple.render.Camera;
import org.crumple.render.Picker;
import org.crumple.render.Theme;
import org.crumple.render.View;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;

/** Shows a shot. Pictures are drawn in the background, and the component only copies the latest and writes on it. */
public final class SceneCanvas extends JPanel {
    /** If a fine picture takes longer, changes are shown as drafts until they settle. */
    private static final long SLOW_NANOS = 90_000_000;

    private static final int SETTLE_MILLIS = 250;
    private static final double EXPORT_PIXELS = 1600;

    private final Navigation navigation = new Navigation(this, this::click);
    private final Probe probe = new Probe();
    private final Latest drawing = new Latest(Painters.THREAD);
    private final Timer settle = new Timer(SETTLE_MILLIS, _ -> draw(false));
    private final List<Watched.Watch> watches = new ArrayList<>();
    private BiConsumer<Optional<Picker.Hit>, MouseEvent> clicked = (_, _) -> {};
    private @Nullable Shot shot;
    private @Nullable Picture picture;
    private @Nullable Picker picker;
    private String heading = "";
    private String advice = "";
    private String notice = "";
    private boolean meshLines = true;
    private boolean slow;

    private record Picture(Shot shot, View view, Painters.Painting painting, long nanos) {}

    public SceneCanvas() {
        setFocusable(true);
        settle.setRepeats(false);
        addMouseWheelListener(navigation);
        for (MouseAdapter listener : List.of(navigation, new Hover())) {
            addMouseListener(listener);
            addMouseMotionListener(listener);
        }
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                navigation.resized();
                redraw();
            }
        });
        addPropertyChangeListener("graphicsConfiguration", _ -> redraw());
    }

    public void show(Shot next) {
        shot = next;
        navigation.follow(next.outline());
        redraw();
    }

    /** Shows words in place of a scene. */
    public void showMessage(String newHeading, String newAdvice) {
        shot = null;
        picture = null;
        picker = null;
        heading = newHeading;
        advice = newAdvice;
        repaint();
    }

    /** A remark in the corner; empty for none. */
    public void setNotice(String text) {
        notice = text;
        repaint();
    }

    public void setMeshLines(boolean shown) {
        meshLines = shown;
        redraw();
    }

    public void onClick(BiConsumer<Optional<Picker.Hit>, MouseEvent> listener) {
        clicked = listener;
    }

    public Watched<Camera> camera() {
        return navigation.camera;
    }

    public boolean isBusy() {
        return drawing.isBusy();
    }

    /** Has the next shot framed afresh; a camera that the user has placed is given up only for a new specimen. */
    public void forgetFraming(boolean newSpecimen) {
        if (newSpecimen || !navigation.isPlacedByUser()) {
            navigation.forget();
        }
    }

    /** Frames what is on show now, which may be smaller than the shot's outline. */
    public void fit() {
        if (shot != null) {
            navigation.fit(shot.scene().outline());
        }
    }

    public void lookFrom(Standpoint standpoint) {
        camera().set(standpoint.turn(camera().get()));
        fit();
    }

    /** What is on show, with its captions, drawn larger in the background; empty if there is no scene. */
    public Optional<CompletableFuture<BufferedImage>> export() {
        int width = getWidth();
        int height = getHeight();
        double scale = Math.max(screenScale(), EXPORT_PIXELS / Math.max(width, height));
        View view = view(scale);
        Font font = getFont();
        UnitSystem units = Workbench.get().units.get();
        return Optional.ofNullable(shot)
                .map(shown -> CompletableFuture.supplyAsync(
                        () -> {
                            BufferedImage image =
                                    Painters.paint(shown.scene(), view, false).image();
                            Graphics2D graphics = image.createGraphics();
                            graphics.scale(scale, scale);
                            Overlay overlay = Overlay.on(graphics, width, height, view.theme(), font);
                            overlay.annotate(shown, view.camera(), units);
                            overlay.graphics().dispose();
                            graphics.dispose();
                            return image;
                        },
                        Painters.THREAD));
    }

    @Override
    public void addNotify() {
        super.addNotify();
        watches.add(camera().watch(_ -> redraw()));
        watches.add(Painters.STATE.watch(_ -> redraw()));
        watches.add(Workbench.get().dark.watch(_ -> redraw()));
        watches.add(Workbench.get().units.watch(_ -> repaint()));
    }

    @Override
    public void removeNotify() {
        watches.forEach(Watched.Watch::stop);
        watches.clear();
        settle.stop();
        super.removeNotify();
    }

    @Override
    @Messages("SceneCanvas_software=No OpenGL: drawn by the slower software renderer")
    protected void paintComponent(Graphics graphics) {
        Theme theme = theme();
        graphics.setColor(new Color(theme.background()));
        graphics.fillRect(0, 0, getWidth(), getHeight());
        Overlay overlay = Overlay.on(graphics, getWidth(), getHeight(), theme, getFont());
        List<String> remarks = new ArrayList<>();
        List<String> spoken = new ArrayList<>();
        Picture shown = picture;
        if (shown == null) {
            overlay.message(heading, advice);
            spoken.addAll(List.of(heading, advice));
        } else {
            copy(shown, overlay.graphics());
            UnitSystem units = Workbench.get().units.get();
            overlay.annotate(shown.shot, shown.view.camera(), units);
            spoken.addAll(List.of(shown.shot.scene().title(), shown.shot.scene().subtitle()));
            shown.shot.scene().legend().ifPresent(legend -> spoken.add(legend.label()));
            probed(shown).ifPresent(hit -> {
                spoken.add(Probe.reading(hit, shown.shot.dimension(), units));
                overlay.probe(shown.view.camera(), hit.point(), spoken.getLast());
            });
            if (shown.painting.painter() == Painters.State.SOFTWARE) {
                remarks.add(Bundle.SceneCanvas_software());
            }
            if (!notice.isEmpty()) {
                remarks.add(notice);
            }
            putClientProperty("painter", shown.painting.painter().name());
        }
        overlay.notices(remarks);
        overlay.graphics().dispose();
        spoken.addAll(remarks);
        getAccessibleContext().setAccessibleDescription(String.join("\n", spoken));
    }

    /** Pixel for pixel; or, until a picture of the new size comes, scaled about the middle. */
    private void copy(Picture shown, Graphics2D graphics) {
        BufferedImage image = shown.painting.image();
        View wanted = view(screenScale());
        double scale = (double) wanted.height() / image.getHeight() / screenScale();
        AffineTransform placing = AffineTransform.getTranslateInstance(
                (wanted.width() / screenScale() - scale * image.getWidth()) / 2, 0);
        placing.scale(scale, scale);
        graphics.drawImage(image, placing, null);
    }

    private Optional<Picker.Hit> probed(Picture shown) {
        return shown.shot.scene().legend().isEmpty()
                ? Optional.empty()
                : probe.pinned().or(() -> probe.cursor().flatMap(this::pick).filter(Probe::readable));
    }

    private Optional<Picker.Hit> pick(Point point) {
        if (picture == null) {
            return Optional.empty();
        }
        if (picker == null) {
            picker = new Picker(picture.shot.scene(), picture.view.camera(), getWidth(), getHeight());
        }
        return picker.at(point.x + 0.5, point.y + 0.5);
    }

    private void click(MouseEvent event) {
        Optional<Picker.Hit> hit = pick(event.getPoint());
        probe.pin(hit);
        repaint();
        clicked.accept(hit, event);
    }

    private void redraw() {
        repaint();
        if (slow) {
            settle.restart();
        }
        draw(slow);
    }

    private void draw(boolean draft) {
        Shot wanted = shot;
        if (wanted == null || getWidth() <= 0 || getHeight() <= 0) {
            return;
        }
        View view = view(screenScale());
        drawing.submit(
                () -> {
                    long start = System.nanoTime();
                    Painters.Painting painting = Painters.paint(wanted.scene(), view, draft);
                    return new Picture(wanted, view, painting, System.nanoTime() - start);
                },
                drawn -> {
                    slow = draft ? slow : drawn.nanos > SLOW_NANOS;
                    if (shot != null) {
                        picture = drawn;
                        picker = null;
                        probe.follow(drawn.shot.scene());
                        repaint();
                    }
                });
    }

    private View view(double scale) {
        return new View(
                camera().get(),
                (int) Math.ceil(scale * getWidth()),
                (int) Math.ceil(scale * getHeight()),
                theme(),
                meshLines);
    }

    private double screenScale() {
        GraphicsConfiguration screen = getGraphicsConfiguration();
        return screen == null ? 1 : screen.getDefaultTransform().getScaleX();
    }

    private static Theme theme() {
        return Workbench.get().dark.get() ? Theme.DARK : Theme.LIGHT;
    }

    private final class Hover extends MouseAdapter {
        @Override
        public void mouseMoved(MouseEvent event) {
            move(event.getPoint());
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            move(null);
        }

        @Override
        public void mouseExited(MouseEvent event) {
            move(null);
        }

        private void move(@Nullable Point point) {
            probe.hover(point);
            repaint();
        }
    }
}
