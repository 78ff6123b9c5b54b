package org.crumple.meshing;

import java.util.function.Supplier;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/** An element size with the options that it serves, and the rules that all shapes share. */
record Sizing(double size, MeshOptions options) {
    /** With more elements than this through a thickness, bulk hexahedra bend well enough. */
    private static final int MOST_SHELL_LAYERS = 4;

    /** Far past the limit on nodes, and still an int when multiplied by eight. */
    private static final double MOST_DIVISIONS = 1e8;

    static String length(double metres) {
        return Display.format(metres, Dimension.LENGTH);
    }

    boolean chosen() {
        return options.size() == null;
    }

    /** The sizing round a wall, which is that of its finest rows. */
    Sizing across() {
        Refinement zone = options.refinement();
        return zone == null ? this : new Sizing(Math.min(size, zone.size()), options);
    }

    /** The nearest count of elements along a length that is a multiple of {@code step} and at least {@code least}. */
    int multiple(double length, int step, int least) {
        return Math.max(least, step * (int) Math.round(Math.min(length / size, MOST_DIVISIONS) / step));
    }

    /** A count that is even, unless the user gave the size and no plane of symmetry needs the middle. */
    int along(double length, int leastIfChosen) {
        int step = chosen() || options.symmetric() ? 2 : 1;
        return multiple(length, step, chosen() ? leastIfChosen : step);
    }

    int layersOr(int usual) {
        Integer given = options.layers();
        return given == null ? usual : given;
    }

    boolean shells() {
        return options.element() == ElementChoice.SHELL;
    }

    /** One solid-shell spans a wall up to twice its size; bulk hexahedra need several layers to bend; shells have none. */
    int wallLayers(double wall) {
        if (shells()) {
            return 0;
        }
        if (options.element() == ElementChoice.SOLID) {
            return layersOr(multiple(wall, 1, MOST_SHELL_LAYERS));
        }
        return layersOr(wall > 2 * size ? multiple(wall, 1, 2) : 1);
    }

    ElementType element(boolean thin, int layers) {
        return switch (options.element()) {
            case AUTO -> thin && layers <= MOST_SHELL_LAYERS ? ElementType.SOLID_SHELL8 : ElementType.HEX8;
            case SHELL -> ElementType.QUAD4;
            case SOLID_SHELL -> ElementType.SOLID_SHELL8;
            case SOLID -> ElementType.HEX8;
        };
    }

    /** The plan of a surface with so many points and quadrilaterals, swept through some layers. */
    MeshPlan swept(
            ElementType element, int layers, double imperfection, double points, double quads, Supplier<Mesh> builder) {
        return new MeshPlan(
                size, element, layers, imperfection, points * (layers + 1.0), quads * Math.max(1, layers), builder);
    }
}
