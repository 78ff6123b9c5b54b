package org.crumple.cases.schema;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Trial;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.parameters.Variants;
import org.crumple.material.spec.Material;
import org.crumple.material.spec.Materials;

/** Declares a whole case. Every other declaration is reached from {@link #CASE}. */
public final class CaseKeys {
    /** The newest layout that this version reads. */
    public static final int NEWEST_FORMAT = 1;

    private static final Parameter<String> MATERIAL =
            Parameter.of("material", Literal.Reference.to("materials"), "What it is made of.");
    private static final Parameter<String> METHOD = Parameter.of(
                    "method", Literal.Choice.of("fem"), "How it is solved: by finite elements.")
            .byDefault("fem");
    private static final Parameter<List<String>> OF = Parameter.of(
            "of", new ListOf<>(new Literal.Text()), "What the mesh file calls its parts or sets of elements.");
    private static final Parameter<Map<String, Case.Region>> REGIONS = Keys.named(
            "regions",
            new Schema<>(
                    "Region",
                    "Elements of a mesh file that are made of another material than the rest of their part.",
                    List.of(OF, MATERIAL),
                    values -> new Case.Region(values.get(OF), values.get(MATERIAL))),
            "Where it is made of something else.");
    private static final Schema<Case.Part> PART = new Schema<>(
            "Part",
            "A deformable body.",
            Stream.concat(GeometryKeys.PARAMETERS.stream(), Stream.of(MATERIAL, REGIONS, METHOD))
                    .toList(),
            values -> new Case.Part(GeometryKeys.geometry(values), values.get(MATERIAL), values.get(REGIONS)));

    private static final Parameter<Integer> FORMAT =
            Parameter.of("format", new Numeric.Count(1, NEWEST_FORMAT), "The version of this layout, which is 1.");
    private static final Parameter<String> TITLE = Parameter.of(
                    "title", new Literal.Text(), "Shown on charts and in the summary.")
            .optional("none");
    private static final Parameter<Map<String, Material>> MATERIALS =
            Parameter.of("materials", new Named<>(Materials.declaration()), "The materials that parts can name.");
    private static final Parameter<Map<String, Case.Part>> PARTS =
            Parameter.of("parts", new Named<>(PART), "The specimen: one part or several.");
    private static final Parameter<Trial> TEST = Parameter.of(
            "test",
            new Variants<Trial>(
                    "Test",
                    "type",
                    List.of(
                            PressKeys.PRESS,
                            LabKeys.TENSION,
                            LabKeys.BEND,
                            LabKeys.INDENT,
                            CrashKeys.DROP,
                            CrashKeys.IMPACT,
                            CrashKeys.COLLISION,
                            CustomKeys.CUSTOM)),
            "What is done to the parts.");
    private static final Parameter<Case.Solver> SOLVER =
            Parameter.of("solver", SolverKeys.SOLVER, "How the test is solved.").emptyByDefault();

    public static final Schema<Case> CASE = new Schema<>(
            "Case", "The whole file.", List.of(FORMAT, TITLE, MATERIALS, PARTS, TEST, SOLVER), CaseKeys::build);

    private CaseKeys() {}

    private static Case build(Values values) {
        if (values.get(PARTS).isEmpty()) {
            throw values.refuse(PARTS, "The case has no parts.", "Add one, with a shape and a material.");
        }
        return new Case(
                values.find(TITLE).orElse(""),
                values.get(MATERIALS),
                values.get(PARTS),
                values.get(TEST),
                values.get(SOLVER));
    }
}
