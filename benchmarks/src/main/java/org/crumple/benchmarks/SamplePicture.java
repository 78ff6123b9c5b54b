package org.crumple.benchmarks;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Press;
import org.crumple.core.findings.Findings;
import org.crumple.core.io.AtomicFiles;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.post.ShapePicture;
import org.crumple.render.Camera;
import org.crumple.render.Cutaway;
import org.crumple.render.Legend;
import org.crumple.render.Pictures;
import org.crumple.render.Renderer;
import org.crumple.render.Scene;
import org.crumple.render.Surface;
import org.crumple.render.Surfaces;
import org.crumple.results.Frame;
import org.crumple.results.RunReader;
import org.crumple.results.Summary;

/** Draws a sample for the welcome page, on a clear ground: its result if a run has finished, and else its mesh. */
public final class SamplePicture {
    private static final int SIDE = 288;
    private static final int DRAWN_SIDE = 1200;
    private static final int WHITE = 0xFFFFFFFF;

    private SamplePicture() {}

    /** The arguments are the case, its run folder and the picture to write. */
    public static void main(String[] arguments) throws IOException {
        CaseFile file = CaseFile.load(Path.of(arguments[0]));
        RunReader run = new RunReader(Path.of(arguments[1]));
        boolean finished = Files.exists(run.folder().resolve("summary.json"))
                && run.summary().status() == Summary.Status.FINISHED;
        Case source = file.read(new Findings());
        Vec3 up = source.test() instanceof Press press
                ? List.of(Vec3.X, Vec3.Y, Vec3.Z).get(press.axis())
                : Vec3.Z;
        BufferedImage picture = draw(finished ? result(run) : meshed(file), up);
        AtomicFiles.write(Path.of(arguments[2]), Pictures.png(reduced(cutOut(picture))));
        System.out.println(arguments[2] + (finished ? ": the result" : ": the mesh, for want of a finished run"));
    }

    /** The last frame if anything has yielded, and otherwise the one that is most stressed. */
    private static Surface result(RunReader run) {
        Frame last = run.lastFrame().orElseThrow();
        if (total(last, Frame.Part::plasticStrain) > 0) {
            return coloured(last, Frame.Part::plasticStrain);
        }
        return coloured(
                run.frames().stream()
                        .map(run::frame)
                        .max(Comparator.comparingDouble(frame -> total(frame, Frame.Part::vonMises)))
                        .orElse(last),
                Frame.Part::vonMises);
    }

    private static double total(Frame frame, Function<Frame.Part, double[]> field) {
        return frame.parts().stream()
                .map(field)
                .flatMapToDouble(DoubleStream::of)
                .sum();
    }

    private static Surface coloured(Frame frame, Function<Frame.Part, double[]> field) {
        Cutaway cutaway = ShapePicture.cutawayFor(frame);
        return Surface.join(frame.parts().stream()
                .map(part -> Surfaces.part(part, field.apply(part), cutaway))
                .toList());
    }

    private static Surface meshed(CaseFile file) {
        return Surface.join(Assembly.of(file.with("test.symmetry=null"), new Findings()).parts().values().stream()
                .map(mesh -> Surfaces.part(mesh, mesh.coordinates(), new double[mesh.elementCount()], Cutaway.NONE))
                .toList());
    }

    /** The middle of a picture so wide that its legend falls outside. */
    private static BufferedImage draw(Surface parts, Vec3 up) {
        Legend legend = Legend.covering("", Dimension.NONE, parts.greatestValue());
        Scene scene = Scene.of(parts, List.of(), List.of(), legend, "", "");
        Camera camera = new Camera(Vec3.ZERO, up, Math.toRadians(-62), Math.toRadians(24), 1).fitting(scene, 1);
        return Renderer.render(scene, camera, 2 * DRAWN_SIDE, DRAWN_SIDE)
                .getSubimage(DRAWN_SIDE / 2, 0, DRAWN_SIDE, DRAWN_SIDE);
    }

    /** The square around all that is not white, with the white made clear. No lit surface is pure white. */
    private static BufferedImage cutOut(BufferedImage picture) {
        BufferedImage clear = new BufferedImage(DRAWN_SIDE, DRAWN_SIDE, BufferedImage.TYPE_INT_ARGB);
        Rectangle used = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < DRAWN_SIDE; y++) {
            for (int x = 0; x < DRAWN_SIDE; x++) {
                if (picture.getRGB(x, y) != WHITE) {
                    clear.setRGB(x, y, picture.getRGB(x, y));
                    used.add(x, y);
                }
            }
        }
        int side = Math.max(used.width, used.height) * 53 / 50;
        return placed(clear, side, side / 2 - (int) used.getCenterX(), side / 2 - (int) used.getCenterY());
    }

    private static BufferedImage reduced(BufferedImage picture) {
        return placed(picture.getScaledInstance(SIDE, SIDE, Image.SCALE_AREA_AVERAGING), SIDE, 0, 0);
    }

    private static BufferedImage placed(Image image, int side, int left, int top) {
        BufferedImage square = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        Graphics2D canvas = square.createGraphics();
        canvas.drawImage(image, left, top, null);
        canvas.dispose();
        return square;
    }
}
