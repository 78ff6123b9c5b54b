package org.crumple.render.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.render.Body;
import org.crumple.render.Occlusion;
import org.crumple.render.Scene;
import org.crumple.render.Section;
import org.crumple.render.Skin;
import org.crumple.results.Frame;
import org.crumple.results.FrameFile;

/**
 * The frames of one run, read as they are wanted. It finds the parts' skins once, and keeps only the frames last used.
 * Use it from one thread.
 */
public final class RunStage {
    /** At 48 bytes to a node, the frames that are kept take up about 60 MB. */
    private static final int MOST_KEPT_NODES = 1_250_000;

    /** To set the scales, up to this many frames are read ahead, if they hold no more than so many nodes in all. */
    private static final int MOST_SURVEYED = 8;

    private static final int MOST_SURVEYED_NODES = 200_000;

    private final Function<FrameFile, Frame> reader;
    private final List<Mesh> resting;
    private final List<Skin> skins;
    private final Staging staging;
    private final int nodeCount;
    private final double[] outline;
    private final SequencedMap<FrameFile, Still> kept = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<Field, Double> greatest = new EnumMap<>(Field.class);

    /** A frame without a topology of its own, and with each field at the nodes of each part. */
    private record Still(List<Mesh> parts, Map<Field, List<double[]>> fields, List<Frame.Tool> tools) {}

    /** Reads the last frame, the first and, if they are small, some between. There must be at least one. */
    public RunStage(Function<FrameFile, Frame> reader, List<FrameFile> frames) {
        this.reader = reader;
        Frame last = reader.apply(frames.getLast());
        resting = last.parts().stream()
                .map(part -> part.mesh().withCoordinates(part.undeformed()))
                .toList();
        skins = resting.stream().map(Skin::of).toList();
        staging = new Staging(resting.stream().map(Mesh::coordinates));
        nodeCount = resting.stream().mapToInt(Mesh::nodeCount).sum();
        kept.put(frames.getLast(), reduce(last));
        int steps = Math.clamp(MOST_SURVEYED_NODES / Math.max(1, nodeCount), 1, MOST_SURVEYED);
        outline = Staging.joined(IntStream.rangeClosed(0, steps)
                .map(step -> step * (frames.size() - 1) / steps)
                .distinct()
                .mapToObj(frames::get)
                .flatMap(this::survey));
    }

    /** The number of the frame that is nearest in time. There must be at least one. */
    public static int nearest(List<FrameFile> frames, double time) {
        int index = 0;
        while (index + 1 < frames.size()
                && time > (frames.get(index).time() + frames.get(index + 1).time()) / 2) {
            index++;
        }
        return index;
    }

    /** The box round the specimen at rest. */
    public Bounds bounds() {
        return staging.bounds();
    }

    /** Points that frame the run from start to end. */
    public double[] outline() {
        return outline;
    }

    /** The largest value in any frame read so far. It never falls, so colours keep their meaning in playback. */
    public double greatest(Field field) {
        return greatest.getOrDefault(field, 0.0);
    }

    /** Plastic strain if anything has yielded, up to this frame or in those read so far, and otherwise stress. */
    public Field tellingField(FrameFile file) {
        still(file);
        return greatest(Field.PLASTIC_STRAIN) > 0 ? Field.PLASTIC_STRAIN : Field.VON_MISES;
    }

    public List<Body> bodies(FrameFile file, Field field, Optional<Section.Setting> section) {
        Still still = still(file);
        List<Body> bodies = new ArrayList<>();
        for (int part = 0; part < skins.size(); part++) {
            Mesh mesh = still.parts.get(part);
            double[] values = still.fields.getOrDefault(field, List.of()).get(part);
            staging.part(skins.get(part).at(mesh.coordinates(), values), mesh, values, section)
                    .forEach(surface -> bodies.add(Body.of("", surface, Body.Kind.FIELD)));
        }
        tools(still).forEach(bodies::add);
        return Occlusion.shadedQuickly(bodies);
    }

    private Stream<Body> tools(Still still) {
        return still.tools.stream().map(tool -> staging.tool("", tool, still.parts, true));
    }

    /** Reads a frame for its scales and gives its outline. A damaged one is left to be reported if it is asked for. */
    private Stream<double[]> survey(FrameFile file) {
        try {
            Still still = still(file);
            return Stream.concat(
                            still.parts.stream().map(Mesh::coordinates),
                            tools(still).map(tool -> tool.surface().points()))
                    .map(Scene::sample);
        } catch (InputException damaged) {
            return Stream.empty();
        }
    }

    private Still still(FrameFile file) {
        Still still = kept.get(file);
        if (still == null) {
            while (!kept.isEmpty() && (kept.size() + 1L) * nodeCount > MOST_KEPT_NODES) {
                kept.pollFirstEntry();
            }
            still = reduce(reader.apply(file));
            kept.put(file, still);
        }
        return still;
    }

    private Still reduce(Frame frame) {
        if (!frame.parts().stream()
                .map(part -> part.mesh().nodeCount())
                .toList()
                .equals(resting.stream().map(Mesh::nodeCount).toList())) {
            throw new InputException("This frame's mesh is not that of the run's other frames.", "Run the case again.");
        }
        Map<Field, List<double[]>> fields = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
            List<double[]> values = frame.parts().stream().map(field::atNodes).toList();
            fields.put(field, values);
            values.stream()
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .max()
                    .ifPresent(most -> greatest.merge(field, most, Math::max));
        }
        List<Mesh> parts = IntStream.range(0, resting.size())
                .mapToObj(part -> resting.get(part)
                        .withCoordinates(frame.parts().get(part).mesh().coordinates()))
                .toList();
        return new Still(parts, fields, frame.tools());
    }
}
