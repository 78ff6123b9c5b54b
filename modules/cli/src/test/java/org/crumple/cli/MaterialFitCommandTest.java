package org.crumple.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.library.MaterialFile;
import org.crumple.core.findings.Findings;
import org.crumple.core.math.Curve;
import org.crumple.material.measured.ReadOptions;
import org.crumple.material.measured.Role;
import org.crumple.material.measured.TestRecord;
import org.crumple.results.History;
import org.crumple.results.RunReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialFitCommandTest {
    /** The section is that of the real bar, and the parallel length about that which flowed. */
    private static String specimen(Object material) {
        return """
            {
              "format": 1,
              "materials": {"fitted": %s},
              "parts": {
                "bar": {
                  "shape": {"type": "flat-dog-bone", "width": "20 mm", "thickness": "6.0222 mm", "parallelLength": "90 mm"},
                  "material": "fitted",
                  "mesh": {"size": "4 mm"}
                }
              },
              "test": {"type": "tension", "stroke": "19 mm", "gaugeLength": "50 mm", "symmetry": ["x", "y", "z"]}
            }
            """.formatted(material);
    }

    private static Path reference(String name) {
        String root = System.getProperty("crumple.reference", "");
        assumeFalse(root.isEmpty());
        return Path.of(root, "files", name);
    }

    private static Bench.Reply fit(Object... words) {
        return Bench.crumple(
                Stream.concat(Stream.of("material", "fit"), Stream.of(words)).toArray());
    }

    private static JsonObject answer(Object... words) {
        Bench.Reply reply =
                fit(Stream.concat(Stream.of(words), Stream.of("--json")).toArray());
        assertThat(reply.status()).as(reply.err()).isZero();
        return JsonParser.parseString(reply.out()).getAsJsonObject();
    }

    private static void assertFigure(JsonObject answer, String key, double expected, double percent) {
        assertThat(answer.get(key).getAsDouble()).as(key).isCloseTo(expected, withinPercentage(percent));
    }

    @Test
    void asksForWhatIsMissingAndWritesAFileThatReadsBack(@TempDir Path folder) throws IOException {
        Path test = Files.writeString(folder.resolve("bar.csv"), "0;0\n0,2;4\n5;4,5\n10;4,8\n15;4,9\n20;4,7\n");
        Path out = folder.resolve("bar.material.json");
        assertThat(fit(test).status()).isEqualTo(Crumple.BAD_INPUT);
        assertThat(fit(test, "--json").out()).contains("refused", "--force-column");
        Object[] words = {
            test,
            "--strain-column",
            1,
            "--strain-unit",
            "%",
            "--force-column",
            2,
            "--force-unit",
            "kN",
            "--width",
            "5 mm",
            "--thickness",
            "2 mm",
            "--density",
            "7.8 g/cm^3",
            "--out",
            out
        };
        assertFigure(answer(words), "tensileStrength", 490e6, 1e-6);
        assertThat(MaterialFile.read(out, new Findings()).material().density()).isEqualTo(7800);
        assertThat(fit(words).err()).contains("--overwrite");
        assertThat(fit(test, "--law", "swfit").err()).contains("swift");
        assertThat(fit("--help").out()).contains("--travel-unit");
    }

    @ParameterizedTest
    @CsvSource({
        "Zx2, 120.444, 199, 374, 379, 504",
        "Zy2, 120.710, 214, 390, 399, 507",
        "Zx1, 120.636, 194, 375, 380, 514"
    })
    void agreesWithTheLaboratory(
            String name, String area, double modulus, double proof, double upper, double strength) {
        JsonObject answer = answer(reference("tensile/bam_s355_" + name + ".csv"), "--area", area + " mm^2");
        assertFigure(answer, "youngsModulus", modulus * 1e9, 1);
        assertFigure(answer, "proofStress", proof * 1e6, 0.5);
        assertFigure(answer, "upperYieldStress", upper * 1e6, 0.2);
        assertFigure(answer, "tensileStrength", strength * 1e6, 0.2);
        assertThat(answer.get("broke").getAsBoolean()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "tensile/zwick_french.TRA, tensileStrength, 409.9e6",
        "tensile/zwick_invar.TRA, tensileStrength, 1009.9e6",
        "tensile/zwick_german_film.csv, youngsModulus, 1127.12e6",
        "tensile/zwick_german_film.csv, totalElongation, 3.09236",
        "tensile/bluehill_universal.csv, youngsModulus, 143.72e6",
        "compression/bluehill_cyclic.csv, peakForce, 1.94784"
    })
    void givesTheFiguresOfOtherMachines(String file, String key, double expected) {
        assertFigure(answer(reference(file)), key, expected, 1);
    }

    @Test
    void takesNeitherCyclesForYieldNorBendingForTension() {
        assertThat(answer(reference("compression/bluehill_cyclic.csv")).has("proofStress"))
                .isFalse();
        assertThat(fit(
                                reference("compression/bluehill_bend_imperial.csv"),
                                "--area",
                                "1 in^2",
                                "--gauge-length",
                                "4 in")
                        .err())
                .contains("bending");
    }

    @Test
    void aMeshedSpecimenOfTheFittedSteelCarriesTheMeasuredForce(@TempDir Path folder) throws IOException {
        Path file = reference("tensile/bam_s355_Zx2.csv");
        Path bar = Files.writeString(
                folder.resolve("bar.json"),
                specimen(answer(file, "--area", "120.444 mm^2").get("material")));
        Bench.Reply reply = Bench.crumple("run", bar, "--out", folder.resolve("run"), "--threads", 1);
        assertThat(reply.status()).as(reply.err()).isZero();
        History history = new RunReader(folder.resolve("run")).history();
        Curve simulated = new Curve(history.column("strain"), history.column("force"));

        TestRecord record = TestRecord.read(file, ReadOptions.NONE);
        double[] strains = record.values(Role.STRAIN);
        double[] forces = record.values(Role.FORCE);
        // The extensometer was not zeroed. It shows 1.3% where the plateau ends.
        List<Double> misses = IntStream.range(0, strains.length)
                .filter(row -> strains[row] > 0.013)
                .mapToObj(row -> Math.abs(simulated.at(strains[row] - strains[0]) / forces[row] - 1))
                .toList();
        assertThat(misses).hasSizeGreaterThan(1000).allMatch(miss -> miss < 0.03);
        double peak = DoubleStream.of(history.column("force")).max().orElseThrow();
        assertThat(peak).isGreaterThan(Bench.last(history, "force")).isCloseTo(60_666, withinPercentage(3));
    }
}
