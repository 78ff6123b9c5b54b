package org.crumple.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.cli.Bench.crumple;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.crumple.cases.file.CaseFile;
import org.crumple.cli.Bench.Reply;
import org.crumple.core.io.UserFolder;
import org.crumple.core.math.Curve;
import org.crumple.results.History;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MaterialCommandsTest {
    private static final int POINTS = 200;
    private static final String HARDENING = "materials.steel.hardening";

    @TempDir
    Path folder;

    private static double plasticStrain(int point) {
        return 0.001 * point;
    }

    /** In MPa. It ripples, as no hardening formula does. */
    private static double stress(int point) {
        return 300 + 25 * Math.sqrt(point) + point + 4 * Math.sin(point / 4.0);
    }

    private static String pasted(IntToDoubleFunction strain, IntToDoubleFunction stress) {
        return "%s={\"law\": \"table\", \"plasticStrain\": \"%s\", \"stress\": \"%s MPa\"}"
                .formatted(HARDENING, joined(strain), joined(stress));
    }

    private static String joined(IntToDoubleFunction value) {
        return IntStream.range(0, POINTS)
                .mapToObj(point -> Double.toString(value.applyAsDouble(point)))
                .collect(Collectors.joining(" "));
    }

    private static Curve pastedCurve() {
        return new Curve(
                IntStream.range(0, POINTS)
                        .mapToDouble(MaterialCommandsTest::plasticStrain)
                        .toArray(),
                IntStream.range(0, POINTS)
                        .mapToDouble(point -> 1e6 * stress(point))
                        .toArray());
    }

    private Path cubeWith(String setting) throws IOException {
        String text =
                CaseFile.load(new Bench(folder).cube()).with(setting).json().text();
        return Files.writeString(folder.resolve("changed.json"), text);
    }

    @Test
    void aPastedCurveComesBackFromTheTester() throws IOException {
        Path file = cubeWith(pasted(MaterialCommandsTest::plasticStrain, MaterialCommandsTest::stress));
        Reply reply = crumple("material", "test", file, "--strain", "20 %", "--json");
        JsonObject curve = JsonParser.parseString(reply.out())
                .getAsJsonObject()
                .getAsJsonArray("curves")
                .get(0)
                .getAsJsonObject();
        double[] plastic = new Gson().fromJson(curve.get("plasticStrain"), double[].class);
        double[] stresses = new Gson().fromJson(curve.get("trueStress"), double[].class);
        Curve wanted = pastedCurve();
        assertThat(plastic[plastic.length - 1]).isGreaterThan(0.19);
        // The table is of Kirchhoff stress, which is 0.17% above the true one at its end.
        IntStream.range(0, plastic.length)
                .filter(row -> plastic[row] > 0)
                .forEach(row -> assertThat(stresses[row]).isCloseTo(wanted.at(plastic[row]), withinPercentage(0.2)));
    }

    @Test
    void aPastedCurveComesBackFromOneElement() throws IOException {
        History history = new Bench(folder)
                .run(
                        pasted(MaterialCommandsTest::plasticStrain, MaterialCommandsTest::stress),
                        "parts.cube.mesh.size=10 mm",
                        "test.stroke=1.8 mm")
                .history();
        Curve wanted = pastedCurve();
        int checked = 0;
        for (int row = 0; row < history.rows().size(); row++) {
            double stretch = 1 - history.column("stroke")[row] / Bench.SIDE;
            double kirchhoff = history.column("force")[row] * stretch / Bench.AREA;
            double plastic = -Math.log(stretch) - kirchhoff / Bench.MODULUS;
            if (plastic > 0.002) {
                assertThat(kirchhoff).isCloseTo(wanted.at(plastic), withinPercentage(0.3));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(20);
    }

    @Test
    void slipsInAPastedCurveGetPlainMessages() throws IOException {
        Reply unsorted = crumple(
                "material",
                "test",
                cubeWith(pasted(point -> plasticStrain(point == 70 ? 7 : point), MaterialCommandsTest::stress)));
        assertThat(unsorted.status()).isEqualTo(Crumple.BAD_INPUT);
        assertThat(unsorted.err()).contains(HARDENING + ".plasticStrain", "Point 71", "Sort the points");

        Reply falling = crumple(
                "material",
                "test",
                cubeWith(pasted(MaterialCommandsTest::plasticStrain, point -> stress(Math.min(point, 300 - point)))));
        assertThat(falling.status()).isEqualTo(Crumple.BAD_INPUT);
        assertThat(falling.err()).contains("The stress falls", "point 152", "true stress");

        for (String modulus : new String[] {"200 MPa", "200000 GPa"}) {
            assertThat(crumple("material", "test", cubeWith("materials.steel.youngsModulus=" + modulus))
                            .err())
                    .contains("materials.steel.youngsModulus", "MPa in place of GPa");
        }
    }

    @Test
    void theTesterWritesItsFilesAndReplacesNoneUnasked() throws IOException {
        Path measured = Files.writeString(
                folder.resolve("lab.csv"),
                "Strain (%),Stress (MPa)\n"
                        + IntStream.rangeClosed(0, 50)
                                .mapToObj(row -> row / 5.0 + "," + Math.min(400 * row, 500 + 3 * row) + "\n")
                                .collect(Collectors.joining()));
        Path csv = folder.resolve("curve.csv");
        Path picture = folder.resolve("curve.png");
        Reply reply = crumple(
                "material",
                "test",
                "DP600",
                "--rate",
                "0.001 1/s",
                "--rate",
                "100 1/s",
                "--csv",
                csv,
                "--picture",
                picture,
                "--measured",
                measured);
        assertThat(reply.status()).as(reply.err()).isZero();
        assertThat(reply.out()).contains("unverified", "at 100/s", "engineering stress");
        assertThat(Files.readAllLines(csv).getFirst()).contains("strain rate [1/s]", "true stress [Pa]");
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isPositive();
        assertThat(crumple("material", "test", "DP600", "--csv", csv).err()).contains("--overwrite");
        assertThat(crumple(
                                "material",
                                "test",
                                "DP600",
                                "--csv",
                                measured,
                                "--picture",
                                picture,
                                "--measured",
                                measured,
                                "--overwrite")
                        .status())
                .isEqualTo(Crumple.BAD_INPUT);
    }

    @Test
    void misuseIsNamed() {
        assertThat(crumple("material", "test", "dp600").err()).contains("Did you mean \"DP600\"?");
        assertThat(crumple("material", "tset").err()).contains("Did you mean \"test\"?");
        assertThat(crumple("material", "test", "DP600", "--rate", "100").err()).contains("--rate", "no unit");
        assertThat(crumple("material", "test", "DP600", "--hold", "1 s").err()).contains("--path relaxation");
        assertThat(crumple("material", "show", "none.json", "--json").out()).contains("refused", "no such file");
    }

    @Test
    void aSavedMaterialIsListedAndACaseKeepsItsOwnCopy() throws IOException {
        Path cube = new Bench(folder).cube();
        Object before = System.getProperties()
                .put(UserFolder.PROPERTY, folder.resolve("user").toString());
        try {
            assertThat(crumple("material", "save", "S355").err()).contains("another name");
            assertThat(crumple("material", "save", "S355", "--name", "batch 41").status())
                    .isZero();
            assertThat(crumple("material", "list").out()).contains("batch 41", "hydraulic oil");
            assertThat(crumple("material", "copy", "batch 41", cube, "--part", "cub")
                            .err())
                    .contains("Did you mean");
            assertThat(crumple("material", "copy", "batch 41", cube, "--part", "cube")
                            .status())
                    .isZero();
            assertThat(crumple("material", "save", "water", "--name", "batch 41")
                            .err())
                    .contains("--overwrite");
            assertThat(crumple("material", "save", "water", "--name", "batch 41", "--overwrite")
                            .status())
                    .isZero();
            assertThat(crumple("material", "show", "batch 41").out()).contains("liquid");
        } finally {
            System.getProperties().compute(UserFolder.PROPERTY, (_, _) -> before);
        }
        assertThat(Files.readString(cube)).contains("// A comment to keep.", "\"material\": \"batch 41\"");
        assertThat(crumple("material", "show", cube).err()).contains("--material: steel, batch 41");
        assertThat(crumple("material", "show", cube, "--material", "batch 41").out())
                .contains("yield plateau");
        assertThat(crumple("check", cube).status()).isZero();
    }
}
