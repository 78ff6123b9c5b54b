package org.crumple.render.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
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
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Unit;
import org.crumple.render.Body;
import org.crumple.render.Figure;
import org.crumple.render.Legend;
import org.crumple.render.Occlusion;
import org.crumple.render.Scene;
import org.crumple.render.Section;
import org.crumple.render.Surfaces;
import org.crumple.results.Frame;
import org.crumple.results.FrameFile;

/**
 * The frames of one run, read as they are wanted. It finds a part's outside anew only when elements are deleted, and keeps only the frames last used.
 * Use it from one thread.
 */
public final class RunStage {
    /** At 56 to 90 bytes to a node, the frames that are kept take up about 90 MB. */
    private static final int MOST_KEPT_NODES = 1_250_000;

    /** To set the scales, up to this many frames are read ahead, if they hold no more than so many nodes in all. */
    private static final int MOST_SURVEYED = 8;

    private static final int MOST_SURVEYED_NODES = 200_000;

    private final Function<FrameFile, Frame> reader;
    private final List<Mesh> resting;
    private final List<Drawn> drawn = new ArrayList<>();
    private final Staging staging;
    private final int nodeCount;
    private final double[] outline;
    private final SequencedMap<FrameFile, Still> kept = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<Field, DoubleSummaryStatistics> ranges = new EnumMap<>(Field.class);

    private record Still(List<StillPart> parts, List<Frame.Tool> tools) {}

    /** A part without a topology of its own, and with its fields at its nodes. */
    private record StillPart(Mesh mesh, BitSet eroded, Map<Field, double[]> fields) {
        /** The nodes that an element still holds. The others fly on unseen, and must not set the view or the scales. */
        int[] heldNodes() {
            double[] ones = new double[mesh.elementCount()];
            Arrays.fill(ones, 1);
            double[] held = Surfaces.atNodes(mesh, ones, eroded);
            return IntStream.range(0, held.length)
                    .filter(node -> held[node] > 0)
                    .toArray();
        }

        double[] heldPoints() {
            return eroded.isEmpty()
                    ? mesh.coordinates()
                    : IntStream.of(heldNodes())
                            .boxed()
                            .flatMapToDouble(node -> Arrays.stream(mesh.coordinates(), 3 * node, 3 * node + 3))
                            .toArray();
        }
    }

    /** The figure that a part was last drawn with. */
    private record Drawn(BitSet eroded, Figure figure) {}

    /** Reads the last frame, the first and, if they are small, some between. There must be at least one. */
    public RunStage(Function<FrameFile, Frame> reader, List<FrameFile> frames) {
        this.reader = reader;
        Frame last = reader.apply(frames.getLast());
        resting = last.parts().stream()
                .map(part -> part.mesh().withCoordinates(part.undeformed()))
                .toList();
        resting.forEach(mesh -> drawn.add(new Drawn(new BitSet(), new Figure(mesh, new BitSet()))));
        staging = new Staging(resting.stream().map(Mesh::outline));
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
        return Math.max(
                0, ranges.getOrDefault(field, new DoubleSummaryStatistics()).getMax());
    }

    /** A scale that covers the frames read so far. */
    public Legend legend(Field field, String name, Unit unit) {
        DoubleSummaryStatistics range = ranges.get(field);
        return field.startsAtZero() || range == null || range.getCount() == 0
                ? Legend.covering(name, unit, greatest(field))
                : Legend.between(name, unit, range.getMin(), range.getMax());
    }

    /** The fields that this run has. One in which nothing moves at any speed has no speed. */
    public List<Field> fields() {
        return ranges.keySet().stream()
                .filter(field -> field != Field.SPEED || greatest(field) > 0)
                .toList();
    }

    /** Plastic strain if anything has yielded, up to this frame or in those read so far, and otherwise stress. */
    public Field tellingField(FrameFile file) {
        still(file);
        return greatest(Field.PLASTIC_STRAIN) > 0 ? Field.PLASTIC_STRAIN : Field.VON_MISES;
    }

    /** A part that lacks the field is left plain. */
    public List<Body> bodies(FrameFile file, Field field, Optional<Section.Setting> section) {
        Still still = still(file);
        List<Body> bodies = new ArrayList<>();
        for (int index = 0; index < resting.size(); index++) {
            StillPart part = still.parts.get(index);
            if (!drawn.get(index).eroded.equals(part.eroded)) {
                drawn.set(index, new Drawn(part.eroded, new Figure(resting.get(index), part.eroded)));
            }
            Body.Kind kind = part.fields.containsKey(field) ? Body.Kind.FIELD : Body.Kind.PART;
            double[] values = part.fields.getOrDefault(field, new double[part.mesh.nodeCount()]);
            staging.part(drawn.get(index).figure, part.mesh, values, section)
                    .forEach(surface -> bodies.add(Body.of("", surface, kind)));
        }
        tools(still).forEach(bodies::add);
        return Occlusion.shadedQuickly(bodies);
    }

    private Stream<Body> tools(Still still) {
        List<double[]> nodes = still.parts.stream().map(StillPart::heldPoints).toList();
        return still.tools.stream().map(tool -> staging.tool("", tool, nodes, true));
    }

    /** Reads a frame for its scales and gives its outline. A damaged one is left to be reported if it is asked for. */
    private Stream<double[]> survey(FrameFile file) {
        try {
            Still still = still(file);
            return Stream.concat(
                            still.parts.stream().map(StillPart::heldPoints),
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
                .map(part -> counts(part.mesh()))
                .toList()
                .equals(resting.stream().map(RunStage::counts).toList())) {
            throw new InputException("This frame's mesh is not that of the run's other frames.", "Run the case again.");
        }
        return new Still(
                IntStream.range(0, resting.size())
                        .mapToObj(index -> reduce(frame.parts().get(index), resting.get(index)))
                        .toList(),
                frame.tools());
    }

    private static List<Integer> counts(Mesh mesh) {
        return Stream.concat(Stream.of(mesh.nodeCount()), mesh.blocks().stream().map(block -> block.nodes().length))
                .toList();
    }

    private StillPart reduce(Frame.Part part, Mesh rest) {
        List<ElementBlock> blocks = IntStream.range(0, rest.blocks().size())
                .mapToObj(index -> new ElementBlock(
                        rest.blocks().get(index).type(),
                        rest.blocks().get(index).nodes(),
                        part.mesh().blocks().get(index).thickness()))
                .toList();
        StillPart still = new StillPart(
                new Mesh(part.mesh().coordinates(), blocks, Map.of()), part.eroded(), new EnumMap<>(Field.class));
        int[] held = still.heldNodes();
        for (Field field : Field.values()) {
            field.atNodes(part).ifPresent(values -> {
                still.fields.put(field, values);
                IntStream.of(held)
                        .mapToDouble(node -> values[node])
                        .filter(value -> value > 0 && Double.isFinite(value))
                        .forEach(ranges.computeIfAbsent(field, _ -> new DoubleSummaryStatistics()));
            });
        }
        return still;
    }
}
