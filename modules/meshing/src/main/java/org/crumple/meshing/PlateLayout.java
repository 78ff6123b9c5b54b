package org.crumple.meshing;

import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;

/** An upright plate, as a wall that does not close. */
record PlateLayout(Shape.Plate plate) implements Layout {
    @Override
    public double preferredSize() {
        return PiercedWall.sizeFor(
                plate.holes(),
                Math.max(
                        Math.min(plate.width(), plate.length()) / 16,
                        Math.sqrt(plate.width() * plate.length() / 1600)));
    }

    @Override
    public MeshPlan plan(Sizing sizing) {
        int columns = sizing.across().along(plate.width(), 2);
        double width = plate.width();
        // Columns run towards -x, so that the wall faces +y.
        List<PiercedWall.Opening> openings = plate.holes().stream()
                .map(hole -> new PiercedWall.Opening(
                        width / 2 - hole.across(), hole.height(), hole.diameter() / 2, 0, width))
                .toList();
        WallOffset offset = WallOffset.of(null, 0, plate.length(), plate.length(), sizing.options());
        PiercedWall wall = new PiercedWall(false, width, openings, offset, Rows.of(sizing, plate.length()));
        return wall.plan(
                sizing,
                columns + 1,
                plate.thickness(),
                () -> new Outline(
                        IntStream.rangeClosed(0, columns)
                                .mapToObj(column -> new Outline.Point(
                                        Vec3.X.times(width * (columns - 2.0 * column) / (2.0 * columns)),
                                        Vec3.Y,
                                        2 * Math.PI * column / columns,
                                        0))
                                .toList(),
                        plate.thickness()));
    }
}
