package org.crumple.cases.schema;

import java.util.List;
import java.util.function.Function;
import org.crumple.cases.model.Driven;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/** Declares the tension, bend and indent tests. */
final class LabKeys {
    private static final Parameter<Double> PULL = Keys.length("stroke", "How far the grips move apart.");
    private static final Parameter<Double> GAUGE_LENGTH = Keys.length(
                    "gaugeLength",
                    "That of the extensometer, which sits on the middle and gives the channels `extension` and `strain`.")
            .optional("5.65 √area, if that fits");
    private static final Parameter<Double> GRIPPED = Parameter.of(
                    "gripped", Numeric.notNegative(Dimension.LENGTH), "The length that is clamped at each end.")
            .optional("a dog-bone's ends; else only the end faces");
    private static final Parameter<Boolean> LET_GO = ProgrammeKeys.unload(
            "Whether the force is taken off afterwards. The moving grip returns with an elastic specimen, and lets go of any other.");

    private static final Parameter<Double> DEFLECTION =
            Keys.length("stroke", "How far the upper rollers travel after they touch the specimen.");
    private static final Parameter<Double> SPAN = Keys.length("span", "Between the centres of the lower rollers.");
    private static final Parameter<Double> LOAD_SPAN = Keys.length(
                    "loadSpan", "Between the centres of two upper rollers, for four-point bending.")
            .optional("one, in the middle");
    private static final Parameter<Double> ROLLER_DIAMETER = Keys.length(
                    "rollerDiameter", "That of every roller. They do not turn.")
            .optional("a tenth of the span");
    private static final Parameter<String> ALONG = Parameter.of(
                    "along", new Literal.Choice(Keys.AXES), "The axis that the span lies along.")
            .optional("the specimen's longer side");
    private static final Parameter<Boolean> RETURN =
            ProgrammeKeys.unload("Whether the crosshead returns to stroke 0 afterwards.");

    private static final Parameter<Double> DEPTH =
            Keys.length("depth", "How far the tip travels after it touches the specimen. This is the stroke.");

    static final Schema<Driven.Tension> TENSION = test(
            "tension",
            "Two grips clamp the ends of the specimen, and the upper one pulls. Stroke and force are positive in tension.",
            List.of(PULL, GAUGE_LENGTH, GRIPPED),
            LET_GO,
            values -> new Driven.Tension(
                    values.get(BenchKeys.GRAVITY) > 0 ? BenchKeys.oneSided(values, "Gravity") : BenchKeys.bench(values),
                    ProgrammeKeys.programme(values, PULL, LET_GO, 1),
                    values.find(GAUGE_LENGTH),
                    values.find(GRIPPED)));

    static final Schema<Driven.Bend> BEND = test(
            "bend",
            "The specimen lies centred on two rollers, and one or two more press it down between them.",
            List.of(DEFLECTION, SPAN, LOAD_SPAN, ROLLER_DIAMETER, ALONG),
            RETURN,
            LabKeys::bend);

    static final Schema<Driven.Indent> INDENT = test(
            "indent",
            "A rigid tip is pressed into the middle of the specimen, which lies on a flat bed. An upright box or cylinder gets small elements under it.",
            List.of(RoundToolKeys.TIP, DEPTH, BenchKeys.BASE),
            RETURN,
            values -> new Driven.Indent(
                    BenchKeys.oneSided(values, "The tip"),
                    ProgrammeKeys.programme(values, DEPTH, RETURN, 1),
                    values.get(RoundToolKeys.TIP),
                    values.get(BenchKeys.BASE).equals("clamped")));

    private LabKeys() {}

    private static <T> Schema<T> test(
            String name, String help, List<Parameter<?>> own, Parameter<Boolean> unload, Function<Values, T> build) {
        List<Parameter<?>> shared = List.of(
                Keys.FRICTION,
                BenchKeys.AXIS,
                ProgrammeKeys.SPEED,
                ProgrammeKeys.DWELL,
                unload,
                ProgrammeKeys.RECOVERY,
                BenchKeys.GRAVITY,
                BenchKeys.SYMMETRY);
        return new Schema<>(name, help, Keys.joined(own, Keys.joined(shared, FittingKeys.PARAMETERS)), build);
    }

    private static Driven.Bend bend(Values values) {
        double span = values.get(SPAN);
        double diameter = values.find(ROLLER_DIAMETER).orElse(span / 10);
        if (values.find(ALONG).filter(values.get(BenchKeys.AXIS)::equals).isPresent()) {
            throw values.refuse(
                    ALONG, "The rollers press along this axis.", "Use one of the other two, or change \"axis\".");
        }
        if (values.find(LOAD_SPAN).orElse(0.0) >= span) {
            throw values.refuse(
                    LOAD_SPAN,
                    "The upper rollers are not between the lower ones.",
                    "Make it less than the span: a third or a half is usual.");
        }
        if (diameter >= values.find(LOAD_SPAN).orElse(span)) {
            throw values.refuse(
                    ROLLER_DIAMETER,
                    "Rollers " + Display.format(diameter, Dimension.LENGTH) + " across would touch their neighbours.",
                    "Use smaller rollers, or set them further apart.");
        }
        return new Driven.Bend(
                BenchKeys.oneSided(values, "The bend"),
                ProgrammeKeys.programme(values, DEFLECTION, RETURN, 1),
                span,
                values.find(LOAD_SPAN),
                diameter,
                values.find(ALONG).map(Keys.AXES::indexOf));
    }
}
