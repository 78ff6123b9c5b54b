package org.crumple.cases.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crumple.cases.json.JsonText;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Geometry;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Slot;
import org.crumple.core.units.Dimension;

/** Where the drawn parts are, found without meshing them. */
record Extent(Vec3 min, Vec3 max) {
    private static final Extent UNKNOWN = new Extent(new Vec3(-0.01, -0.01, 0), new Vec3(0.01, 0.01, 0.02));

    /** The space left between a new part and the others, in metres. */
    private static final double GAP = 0.005;

    static Extent ofParts(Node document) {
        return of(Offers.entries(document, List.of("parts"))).orElse(UNKNOWN);
    }

    /** Moves a part along x until it is clear of the others. Any other entry is left where it is. */
    static JsonText setBeside(JsonText json, String path) {
        Slot part = CaseEdits.slot(json, path);
        Optional<Extent> own = of(Stream.of(part));
        Optional<Extent> others = of(Offers.entries(json.root(), List.of("parts"))
                .filter(other -> !other.path().equals(path)));
        if (own.isEmpty()
                || others.isEmpty()
                || !(part.nearest("position").meaning().orElse(null) instanceof Vec3 position)) {
            return json;
        }
        Vec3 shift = Vec3.X.times(others.get().max.x() + GAP - own.get().min.x());
        return json.with(part.pathOf("position"), Amounts.json(Dimension.LENGTH, position.plus(shift)));
    }

    Vec3 centre() {
        return min.plus(max).times(0.5);
    }

    Vec3 top() {
        return new Vec3(centre().x(), centre().y(), max.z());
    }

    Vec3 bottom() {
        return new Vec3(centre().x(), centre().y(), min.z());
    }

    double height() {
        return max.z() - min.z();
    }

    private static Optional<Extent> of(Stream<Slot> parts) {
        double[] corners = parts.flatMap(part -> part.meaning().stream())
                .flatMapToDouble(
                        meaning -> meaning instanceof Case.Part part ? corners(part.geometry()) : DoubleStream.empty())
                .toArray();
        return corners.length == 0
                ? Optional.empty()
                : Optional.of(Bounds.of(corners))
                        .map(bounds -> new Extent(rounded(bounds.min()), rounded(bounds.max())));
    }

    /** To the picometre, which drops what a quarter turn leaves of zero. */
    private static Vec3 rounded(Vec3 point) {
        return new Vec3(Math.rint(1e12 * point.x()), Math.rint(1e12 * point.y()), Math.rint(1e12 * point.z()))
                .times(1e-12);
    }

    private static DoubleStream corners(Geometry geometry) {
        if (!(geometry.source() instanceof Geometry.Source.Drawn drawn)) {
            return DoubleStream.empty();
        }
        Bounds bounds = drawn.shape().bounds();
        double[] corners = new double[24];
        Arrays.setAll(corners, at -> (((at / 3) >> (at % 3)) % 2 == 0 ? bounds.min() : bounds.max()).component(at % 3));
        return DoubleStream.of(
                geometry.place(new Mesh(corners, List.of(), Map.of())).coordinates());
    }
}
