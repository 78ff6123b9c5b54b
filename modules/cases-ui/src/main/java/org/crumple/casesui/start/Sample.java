package org.crumple.casesui.start;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.openide.util.NbBundle;
import org.openide.util.NbBundle.Messages;

/** A case that the build packs from the folder of samples, by its file's name without the extension. */
@Messages({
    "tube-crush=Aluminium tube",
    "tube-crush.line=Folds into rings between two platens.",
    "ring=Steel ring",
    "ring.line=Crushed sideways, and springs back. The quickest to run.",
    "square-pipe=Square steel pipe",
    "square-pipe.line=A dent starts the folds. A quarter is solved.",
    "round-pipe=Stainless steel pipe",
    "round-pipe.line=Hardens strongly as it folds.",
    "can=Drinks can",
    "can.line=The shoulders give way, and then the wall crumples.",
    "can-cycles=Can in ten cycles",
    "can-cycles.line=Gripped at its ends, pressed and pulled.",
    "foam-crush=Foam block",
    "foam-crush.line=Crushes at a steady force, until it packs solid.",
    "tensile-test=Tensile test",
    "tensile-test.line=A dog-bone is pulled until it necks.",
    "memory-foam=Memory foam",
    "memory-foam.line=A dent is pressed into it, and slowly fills.",
    "crash-box=Crash box",
    "crash-box.line=A square tube stops a drop hammer.",
    "taylor-bar=Taylor bar",
    "taylor-bar.line=A bar is fired at a wall, and its end spreads.",
    "can-drop=Dropped can",
    "can-drop.line=It lands on its rim, and dents.",
    "colliding-rings=Colliding rings",
    "colliding-rings.line=Two rubber rings meet in flight, and spring apart.",
    "car-crash=Car crash",
    "car-crash.line=One car is driven into the side of another at 56 mph."
})
record Sample(String name) {
    static final List<Sample> PRESSES =
            named("tube-crush", "ring", "square-pipe", "round-pipe", "can", "can-cycles", "foam-crush");
    static final List<Sample> MATERIALS = named("tensile-test", "memory-foam");
    static final List<Sample> CRASHES = named("crash-box", "taylor-bar", "can-drop", "colliding-rings", "car-crash");

    private static List<Sample> named(String... names) {
        return Stream.of(names).map(Sample::new).toList();
    }

    String title() {
        return NbBundle.getMessage(Sample.class, name);
    }

    String line() {
        return NbBundle.getMessage(Sample.class, name + ".line");
    }

    /** Opens the user's own copy, and asks for another folder if this one cannot take it. */
    void openIn(String folder) {
        NewCases.create(() -> copyTo(folder), () -> NewCases.browse(folder).ifPresent(this::openIn));
    }

    private Path copyTo(String folder) {
        try (InputStream stream =
                Objects.requireNonNull(Sample.class.getResourceAsStream("samples/" + name + ".json"), name)) {
            String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
            return NewCases.parse(folder).create(name, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<BufferedImage> picture() {
        try (InputStream stream = Sample.class.getResourceAsStream("samples/pictures/" + name + ".png")) {
            return stream == null
                    ? Optional.empty()
                    : Optional.of(ImageIO.read(new MemoryCacheImageInputStream(stream)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
