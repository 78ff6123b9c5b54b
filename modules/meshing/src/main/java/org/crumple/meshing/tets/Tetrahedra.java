package org.crumple.meshing.tets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.meshing.quality.Cells;
import org.crumple.meshing.quality.Holes;
import org.crumple.meshing.quality.Repairs;
import org.crumple.meshing.raw.RawMesh;
import org.jspecify.annotations.Nullable;

/** Fills a closed surface with tetrahedra. */
public final class Tetrahedra {
    /** About what the solver takes, once every edge has a node. */
    private static final int MOST_ELEMENTS = 130_000;

    private static final int MOST_CELLS = 1_500_000;
    private static final int ELEMENTS_IN_CELL = 12;

    // A chosen size starts at the first count, and is refined for the sake of small features up to the second.
    private static final int USUAL_ELEMENTS = 3000;
    private static final int MOST_FOR_DETAIL = 30_000;
    private static final double REFINEMENT = 0.8;

    // Shares of the true volume and area.
    private static final double CHOSEN_VOLUME_ERROR = 0.015;
    private static final double GIVEN_VOLUME_ERROR = 0.1;
    private static final double AREA_ERROR = 0.03;

    /** More of the boundary than this cuts across creases where a thin web or a small hole has been lost. */
    private static final double MOST_BLUNT = 0.005;

    private static final int MOST_HOLES_SHOWN = 5;
    private static final String USE_SHELLS = "If it is a thin wall, mesh its middle surface and give that a thickness.";

    private final Surface surface;
    private final Features features;

    private Tetrahedra(RawMesh closed) {
        List<int[]> triangles = new ArrayList<>();
        for (int[] polygon : Cells.polygons(closed)) {
            for (int corner = 2; corner < polygon.length; corner++) {
                triangles.add(new int[] {polygon[0], polygon[corner - 1], polygon[corner]});
            }
        }
        if (triangles.isEmpty()) {
            throw new InputException("There is no surface to fill.", "Give a closed surface of triangles.");
        }
        surface = new Surface(closed.coordinates(), triangles);
        if (!(surface.volume() > 1e-9 * surface.area() * surface.bounds().size().length())) {
            throw new InputException("The surface encloses no volume.", USE_SHELLS);
        }
        features = new Features(surface, closed.coordinates(), triangles);
    }

    /**
     * Returns linear tetrahedra, in the surface's unit. A chosen size keeps the volume within 2%.
     *
     * @param size the length of an element, in that unit; chosen if null
     * @throws InputException at no place, if the surface is open or the size does not suit it
     * @throws CancellationException if the thread is interrupted
     */
    public static RawMesh fill(RawMesh surface, @Nullable Double size) {
        RawMesh merged =
                Repairs.mergeNodes(surface, Repairs.usualTolerance(surface)).mesh();
        checkClosed(Holes.of(merged), merged.coordinates());
        Tetrahedra filler = new Tetrahedra(Repairs.alignNormals(merged).mesh());
        return (size == null ? filler.chosen() : filler.given(size)).mesh();
    }

    /** A crack with no width, where a triangle's edge meets two shorter ones, lets nothing out. */
    private static void checkClosed(List<Holes.Loop> loops, double[] coordinates) {
        List<Holes.Loop> holes =
                loops.stream().filter(loop -> !isCrack(loop, coordinates)).toList();
        if (!holes.isEmpty()) {
            throw new InputException(
                    "The surface is open, so it has no inside. It has "
                            + (holes.size() == 1 ? "a hole" : holes.size() + " holes")
                            + ", in the file's unit: "
                            + holes.stream()
                                    .limit(MOST_HOLES_SHOWN)
                                    .map(hole -> Display.number(hole.perimeter()) + " round at "
                                            + Display.format(hole.centre(), Dimension.NONE))
                                    .collect(Collectors.joining("; "))
                            + (holes.size() > MOST_HOLES_SHOWN ? "; and smaller ones." : "."),
                    "Close it in the program that made it, or give it a thickness to make shells of it.");
        }
    }

    private static boolean isCrack(Holes.Loop loop, double[] coordinates) {
        List<Vec3> spokes = IntStream.of(loop.nodes())
                .mapToObj(node -> Vec3.at(coordinates, node).minus(loop.centre()))
                .toList();
        Vec3 along = Collections.max(spokes, Comparator.comparingDouble(Vec3::length))
                .unit();
        return spokes.stream().allMatch(spoke -> spoke.cross(along).length() < 1e-5 * loop.perimeter());
    }

    private Web given(double size) {
        if (!(size >= finest())) {
            throw new InputException(
                    String.format(
                            Locale.ROOT,
                            "That size is too small: the limits are about %,d tetrahedra, and %,d cubes of the size in the part's box.",
                            MOST_ELEMENTS,
                            MOST_CELLS),
                    "Use at least " + Display.number(1.01 * finest()) + ", in the file's unit, or leave the size out.");
        }
        Web web = fill(Math.min(size, surface.bounds().size().length()));
        if (!isWhole(web, GIVEN_VOLUME_ERROR)) {
            throw new InputException(
                    "That size is too coarse for the part: it would lose a body or over a tenth of the volume.",
                    "Use a smaller size, or leave it out.");
        }
        return web;
    }

    private Web chosen() {
        // Twice the volume over the area is the thickness of a wall, and one cell should not span much more.
        double size = Math.max(finest(), Math.min(sizeFor(USUAL_ELEMENTS), 3 * surface.volume() / surface.area()));
        while (true) {
            Web web = fill(size);
            boolean last = size <= finest();
            boolean detailed = last
                    || REFINEMENT * size < sizeFor(MOST_FOR_DETAIL)
                    || (Math.abs(web.boundaryArea() / surface.area() - 1) < AREA_ERROR
                            && web.bluntShare() < MOST_BLUNT);
            if (detailed && isWhole(web, CHOSEN_VOLUME_ERROR)) {
                return web;
            }
            if (last) {
                throw new InputException(
                        "The part is too thin, or has too small a body, to fill with as many tetrahedra as can be solved.",
                        USE_SHELLS + " Otherwise mesh its STEP file, or each body alone.");
            }
            size = Math.max(finest(), REFINEMENT * size);
        }
    }

    private Web fill(double size) {
        Web web = Lattice.stuff(surface, size);
        Sharpener.finish(web, features);
        return web;
    }

    private boolean isWhole(Web web, double volumeError) {
        BitSet lost = surface.solids();
        for (int node = 0; node < web.nodeCount(); node++) {
            web.site(node).patches().forEach(patch -> lost.clear(surface.body(patch)));
        }
        List<int[]> all = web.tetrahedra();
        return lost.isEmpty() && web.worst(all) > 0 && Math.abs(web.volume(all) / surface.volume() - 1) < volumeError;
    }

    private double sizeFor(int elements) {
        return StrictMath.cbrt(ELEMENTS_IN_CELL * surface.volume() / elements);
    }

    private double finest() {
        double size = sizeFor(MOST_ELEMENTS);
        while (Lattice.cellCount(surface.bounds(), size) > MOST_CELLS) {
            size *= 1.05;
        }
        return size;
    }
}
