package org.crumple.cases.draft;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Variants;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.crumple.material.tester.Measure;
import org.crumple.material.tester.Response;
import org.crumple.material.tester.Tester;
import org.crumple.meshing.Shape;

/**
 * The loading of a tension, bend or indent test. Whatever has not been typed follows from the specimen and its material.
 *
 * @param typed the draft's answers
 * @param shape empty for a mesh file, and while the specimen has a fault
 * @param size of the specimen as it lies in the test, in m
 */
record LabLoading(TestKind kind, Map<String, String> typed, Optional<Shape> shape, Vec3 size, MaterialLaw law) {
    private static final String STROKE = "stroke";
    private static final String SPAN = "span";
    private static final String DEPTH = "depth";
    private static final String TIP = "tip";
    private static final String TIP_DIAMETER = "tipDiameter";
    private static final String SYMMETRY = "symmetry";

    /** Under this modulus, in Pa, a material is a rubber, a foam or a soil, and is taken much further. */
    private static final double SOFT = 2e8;

    // Elongations: the most that is suggested, that of a hard elastic specimen, and that left for a neck to grow in.
    private static final double LONGEST_PULL = 0.5;
    private static final double ELASTIC_PULL = 0.005;
    private static final double NECKING = 0.06;

    // The span over the specimen's length, which leaves overhangs to be drawn in, and the deflection over the span.
    private static final double SPANNED = 0.8;
    private static final double DEFLECTION = 0.1;

    // Depths over the tip's diameter. The first leaves a ball's print 0.4 diameters across, as in a Brinell test.
    private static final double HARD_DEPTH = 0.04;
    private static final double SOFT_DEPTH = 0.15;

    List<Field> fields() {
        return kind.loadingKeys.stream()
                .filter(key -> !key.equals(SYMMETRY) || !mirrors().isEmpty())
                .map(this::field)
                .toList();
    }

    /** The keys of the test itself. */
    Block values() {
        Block values = new Block();
        for (Field field : fields()) {
            String key = field.parameter().key();
            field.value().ifPresent(value -> {
                switch (key) {
                    case TIP -> values.with(TIP, tip(value));
                    case TIP_DIAMETER -> {}
                    case SYMMETRY -> values.with(key, new Node.Items(mirrors()));
                    default -> values.with(key, value);
                }
            });
        }
        return values;
    }

    /** The upright planes that halve a drawn shape. The one inside a strip is left out, since it may cut a layer. */
    private List<Node> mirrors() {
        double least = Math.min(size.x(), Math.min(size.y(), size.z()));
        return IntStream.of(0, 1)
                .filter(axis ->
                        shape.isPresent() && !(shape.get() instanceof Shape.Box && size.component(axis) == least))
                .<Node>mapToObj(axis -> new Node.Text(axis == 0 ? "x" : "y"))
                .toList();
    }

    private Block tip(Node type) {
        return new Block()
                .with("type", type)
                .with("diameter", field(TIP_DIAMETER).text());
    }

    private Field field(String key) {
        return Field.answered(typed, kind.fieldKey(key), parameter(key), () -> suggestion(key));
    }

    /** The tip and the symmetry are asked for more simply than the case holds them. */
    private Parameter<?> parameter(String key) {
        return switch (key) {
            case TIP -> Parameter.of(TIP, new Literal.Choice(Declared.names(tips())), "The form of the indenter.");
            case TIP_DIAMETER ->
                Parameter.of(
                        key,
                        Declared.key(tips().options().getFirst(), "diameter").kind(),
                        "At its widest.");
            case SYMMETRY -> Parameter.of(key, new Literal.Flag(), "Solves a half or a quarter, which is quicker.");
            default -> Declared.loading(kind, key);
        };
    }

    private Variants<?> tips() {
        return (Variants<?>) Declared.loading(kind, TIP).kind();
    }

    private String suggestion(String key) {
        return switch (key) {
            case STROKE -> Rounded.millimetres(kind == TestKind.BEND ? DEFLECTION * amount(SPAN, span()) : pull(), 2);
            case SPAN -> Rounded.millimetres(span(), 2);
            case TIP_DIAMETER -> Rounded.millimetres(tipDiameter(), 2);
            case DEPTH -> Rounded.millimetres(depth(), 2);
            case "speed" -> Suggestions.speed(law, field(kind == TestKind.INDENT ? DEPTH : STROKE));
            case SYMMETRY -> "true";
            default -> kind.suggestion(kind.fieldKey(key));
        };
    }

    private double pull() {
        double even = shape.orElse(null) instanceof Shape.DogBone bone ? bone.parallelLength() : size.z();
        if (Double.isFinite(law.yieldStress())) {
            return even * Math.min(LONGEST_PULL, uniformElongation() + NECKING);
        }
        return even * (isSoft() ? LONGEST_PULL : ELASTIC_PULL);
    }

    /** The elongation at the greatest force, which goes as σ exp(−ε). A neck starts there (Considère). */
    private double uniformElongation() {
        Response curve = Tester.run(law, Loading.of(LoadPath.TENSION, Math.log1p(LONGEST_PULL)));
        double[] strains = curve.column(Measure.TRUE_STRAIN);
        double[] stresses = curve.column(Measure.TRUE_STRESS);
        return IntStream.range(0, strains.length)
                .boxed()
                .max(Comparator.comparingDouble(point -> stresses[point] * Math.exp(-strains[point])))
                .map(peak -> Math.expm1(strains[peak]))
                .filter(Double::isFinite)
                .orElse(0.0);
    }

    private double span() {
        return SPANNED * Math.max(size.x(), size.y());
    }

    private double tipDiameter() {
        return Math.min(size.z(), Math.min(size.x(), size.y()) / 2);
    }

    private double depth() {
        return (isSoft() ? SOFT_DEPTH : HARD_DEPTH) * Math.min(size.z(), amount(TIP_DIAMETER, tipDiameter()));
    }

    private boolean isSoft() {
        return law.youngsModulus() < SOFT;
    }

    private double amount(String key, double whileFaulty) {
        return field(key).amount().orElse(whileFaulty);
    }
}
