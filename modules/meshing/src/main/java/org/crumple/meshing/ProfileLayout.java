package org.crumple.meshing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/** The walls of a joined section, drawn along z as shells, and thickened if solids are wanted. */
record ProfileLayout(
        Section section, double length, @Nullable Trigger trigger) implements Layout {
    private static final int MOST_WALLS = 4000;

    static ProfileLayout of(Shape.Profile profile) {
        checkCount(profile.section());
        Section joined = profile.section().joined();
        checkCount(joined);
        if (joined.span() < 2 * joined.thickness()) {
            throw new InputException(
                    "A wall of " + Sizing.length(joined.thickness())
                            + " is too thick for a section whose longest side is " + Sizing.length(joined.span()) + ".",
                    "Make the wall thinner, or the section larger.");
        }
        return new ProfileLayout(joined, profile.length(), profile.trigger());
    }

    @Override
    public double preferredSize() {
        return Math.max(
                section.thickness(),
                Math.min(section.span() / 8, Folds.ofFlats(section.span(), section.thickness()) / 3.2));
    }

    @Override
    public MeshPlan plan(Sizing sizing) {
        Map<Vec3, Long> joints = section.walls().stream()
                .flatMap(wall -> Stream.of(wall.from(), wall.to()))
                .collect(Collectors.groupingBy(end -> end, Collectors.counting()));
        int wished = sizing.wallLayers(section.thickness());
        boolean branches = joints.values().stream().anyMatch(count -> count > 2);
        int layers = branches && sizing.options().layers() == null ? wished + wished % 2 : wished;
        double across = section.walls().stream()
                .mapToDouble(wall -> columns(wall, sizing))
                .sum();
        double points = joints.size() + across - section.walls().size();
        // A joint has a fibre of half the layers between each two of its walls.
        double extra = joints.values().stream()
                .mapToDouble(count -> Math.max(0, count - 2) * layers / 2.0)
                .sum();
        Rows rows = Rows.of(sizing, length);
        WallOffset offset = WallOffset.of(trigger, section.thickness(), section.span(), length, sizing.options());
        ElementType element = sizing.element(true, layers);
        return sizing.swept(
                element,
                layers,
                offset.amplitude(),
                (points + extra / (layers + 1)) * (rows.count() + 1.0),
                across * rows.count(),
                () -> {
                    Mesh shells = shells(sizing, rows.heights(), offset);
                    return layers == 0 ? shells : Thickening.of(shells, layers, element);
                });
    }

    private static void checkCount(Section section) {
        if (section.walls().size() > MOST_WALLS) {
            throw new InputException(
                    "The section has over " + MOST_WALLS + " walls, the limit.", "Use fewer cells or points.");
        }
    }

    private static int columns(Section.Wall wall, Sizing sizing) {
        return sizing.across().along(wall.length(), 2);
    }

    private Mesh shells(Sizing sizing, double[] heights, WallOffset offset) {
        Sweep sweep = new Sweep(0);
        Map<Vec3, int[]> joints = new HashMap<>();
        Function<Vec3, int[]> upright = foot -> DoubleStream.of(heights)
                .mapToInt(z -> sweep.point(foot.plus(Vec3.Z.times(z))))
                .toArray();
        List<int[]> lines = new ArrayList<>();
        for (Section.Wall wall : section.walls()) {
            sweep.wall(wall.thickness());
            int columns = columns(wall, sizing);
            int[] last = joints.computeIfAbsent(wall.from(), upright);
            lines.add(last);
            for (int column = 1; column <= columns; column++) {
                double share = (double) column / columns;
                int[] next = column == columns
                        ? joints.computeIfAbsent(wall.to(), upright)
                        : DoubleStream.of(heights)
                                .mapToInt(z -> sweep.point(bowed(wall, share, z, offset)))
                                .toArray();
                for (int row = 1; row < heights.length; row++) {
                    sweep.quad(last[row - 1], next[row - 1], next[row], last[row]);
                }
                lines.add(next);
                last = next;
            }
        }
        sweep.nameWhole("bottom", lines.stream().mapToInt(line -> line[0]).distinct());
        sweep.nameWhole(
                "top", lines.stream().mapToInt(line -> line[line.length - 1]).distinct());
        return sweep.mesh(ElementType.QUAD4);
    }

    /** Each wall bows between its ends, as a square tube's faces do. One in a plane through the axis has no outside, and takes no trigger. */
    private static Vec3 bowed(Section.Wall wall, double share, double z, WallOffset offset) {
        Vec3 normal = wall.normal();
        Vec3 middle = wall.at(0.5);
        double outwards = Math.abs(normal.dot(middle)) < 1e-6 * wall.length() ? 0 : Math.signum(normal.dot(middle));
        double triggerShare = Math.abs(outwards) * (Math.abs(normal.x()) > Math.abs(normal.y()) ? -1 : 1);
        double shift =
                offset.at(StrictMath.atan2(middle.y(), middle.x()), z, triggerShare) * StrictMath.sin(Math.PI * share);
        return wall.at(share)
                .plus(Vec3.Z.times(z))
                .plus(normal.times(shift * (outwards != 0 || offset.symmetric() ? outwards : 1)));
    }
}
