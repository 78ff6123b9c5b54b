package org.crumple.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.crumple.cases.json.JsonLayout;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.fit.Constant;
import org.crumple.material.fit.Evaluation;
import org.crumple.material.fit.MaterialFit;
import org.crumple.material.measured.LabResult;
import org.crumple.material.measured.Role;
import org.crumple.material.measured.TestRecord;
import org.crumple.render.Pictures;
import org.jspecify.annotations.Nullable;

/**
 * A fit as text and as JSON.
 *
 * @param records one for each of the fit's tests
 */
record FitReport(MaterialFit fit, List<TestRecord> records) {
    /** One result of a test. {@code stated} is the result to which the machine's own software may have come. */
    private record Figure(
            String key, String label, OptionalDouble value, Dimension dimension, LabResult.@Nullable Kind stated) {
        String show(double si) {
            return dimension == Dimension.NONE ? Display.percent(si) : Display.format(si, dimension);
        }
    }

    private List<Figure> figures(int index) {
        Evaluation test = fit.tests().get(index);
        OptionalDouble peak = records.get(index).channel(Role.FORCE).stream()
                .mapToDouble(force -> force.peak())
                .findFirst();
        return List.of(
                new Figure(
                        "youngsModulus",
                        test.modulusTrusted() ? "Young's modulus" : "modulus, not to be trusted",
                        OptionalDouble.of(test.youngsModulus()),
                        Dimension.STRESS,
                        LabResult.Kind.MODULUS),
                new Figure(
                        "proofStress",
                        "proof stress, Rp0.2",
                        test.proofStress(),
                        Dimension.STRESS,
                        LabResult.Kind.PROOF_STRESS),
                new Figure(
                        "upperYieldStress",
                        "upper yield, ReH",
                        test.upperYield(),
                        Dimension.STRESS,
                        LabResult.Kind.UPPER_YIELD),
                new Figure(
                        "tensileStrength",
                        "strength, Rm",
                        OptionalDouble.of(test.strength()),
                        Dimension.STRESS,
                        LabResult.Kind.STRENGTH),
                new Figure("peakForce", "peak force", peak, Dimension.FORCE, LabResult.Kind.PEAK_FORCE),
                new Figure(
                        "uniformElongation",
                        "strain at necking, Agt",
                        test.necked() ? OptionalDouble.of(test.uniformElongation()) : OptionalDouble.empty(),
                        Dimension.NONE,
                        LabResult.Kind.STRAIN_AT_PEAK),
                new Figure(
                        "totalElongation",
                        test.broke() ? "strain at the break, At" : "last strain",
                        OptionalDouble.of(test.totalElongation()),
                        Dimension.NONE,
                        LabResult.Kind.STRAIN_AT_BREAK),
                new Figure("strainRate", "plastic strain rate", test.rate(), Dimension.RATE, null));
    }

    List<String> text() {
        List<String> lines = new ArrayList<>();
        for (int index = 0; index < records.size(); index++) {
            lines.add(Pictures.oneLine(fit.tests().get(index).name()));
            for (Figure figure : figures(index)) {
                String stated = records.get(index).labResults().stream()
                        .filter(result -> result.kind() == figure.stated && result.dimension() == figure.dimension)
                        .findFirst()
                        .map(result -> "the file says " + figure.show(result.value()))
                        .orElse("");
                figure.value.ifPresent(value -> lines.add(row(figure.label, figure.show(value), stated)));
            }
            lines.add("");
        }
        section(
                lines,
                "Hardening formulas, with their misfit",
                fit.laws().stream()
                        .map(law -> ranked(law.law().key(), law.error(), law.constants()))
                        .toList());
        section(
                lines,
                "Rate laws, with their misfit",
                fit.rateLaws().stream()
                        .map(law -> ranked(law.law().key(), law.error(), law.constants()))
                        .toList());
        lines.add("The material, for a case's \"materials\"");
        lines.addAll(JsonLayout.write(fit.material(), 0).lines().toList());
        return lines;
    }

    private static void section(List<String> lines, String title, List<String> rows) {
        if (!rows.isEmpty()) {
            lines.add(title);
            lines.addAll(rows);
            lines.add("");
        }
    }

    private static String ranked(String law, double error, List<Constant> constants) {
        return row(
                law,
                Display.percent(error),
                constants.stream().map(Constant::toString).collect(Collectors.joining(", ")));
    }

    private static String row(String label, String value, String remark) {
        return String.format(Locale.ROOT, "  %-28s %-14s %s", label, value, remark)
                .stripTrailing();
    }

    /** In SI. The figures at the top are those of the test that gave the hardening. */
    JsonObject json() {
        JsonObject json = FindingsJson.status("finished");
        JsonArray tests = new JsonArray();
        for (int index = 0; index < records.size(); index++) {
            JsonObject test = new JsonObject();
            test.addProperty("file", records.get(index).table().source());
            figures(index).forEach(figure -> figure.value.ifPresent(value -> test.addProperty(figure.key, value)));
            test.addProperty("modulusTrusted", fit.tests().get(index).modulusTrusted());
            test.addProperty("broke", fit.tests().get(index).broke());
            tests.add(test);
        }
        tests.get(fit.tests().indexOf(fit.reference()))
                .getAsJsonObject()
                .asMap()
                .forEach(json::add);
        json.add("material", JsonParser.parseString(JsonLayout.write(fit.material(), 0)));
        JsonArray laws = new JsonArray();
        fit.laws().forEach(law -> laws.add(json(law.law().key(), law.error(), law.constants())));
        json.add("laws", laws);
        JsonArray rateLaws = new JsonArray();
        fit.rateLaws().forEach(law -> rateLaws.add(json(law.law().key(), law.error(), law.constants())));
        json.add("rateLaws", rateLaws);
        json.add("tests", tests);
        return json;
    }

    private static JsonObject json(String law, double error, List<Constant> constants) {
        JsonObject json = new JsonObject();
        json.addProperty("law", law);
        json.addProperty("misfit", error);
        constants.forEach(constant -> json.addProperty(constant.key(), constant.value()));
        return json;
    }
}
