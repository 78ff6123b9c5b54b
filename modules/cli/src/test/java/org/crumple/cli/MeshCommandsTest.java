package org.crumple.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.cli.Bench.crumple;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshCommandsTest {
    @TempDir
    Path folder;

    private static String succeed(Object... words) {
        Bench.Reply reply = crumple(words);
        assertThat(reply.status()).as(reply.err()).isZero();
        return reply.out();
    }

    private static JsonObject info(Path file) {
        return JsonParser.parseString(succeed("mesh", "info", file, "--json")).getAsJsonObject();
    }

    private Path cube(String name) throws IOException {
        succeed("mesh", "make", new Bench(folder).cube(), folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void aPartKeepsItsVolumeAndSetsThroughEveryFormat() throws IOException {
        Path last = cube("cube.vtu");
        for (String name : List.of("a.msh", "b.inp", "c.k", "d.vtu")) {
            succeed("mesh", "convert", last, folder.resolve(name));
            last = folder.resolve(name);
            JsonObject info = info(last);
            assertThat(info.get("elements").toString()).isEqualTo("{\"hex8\":8}");
            assertThat(info.get("volume").getAsDouble()).isCloseTo(1000, withinPercentage(1e-8));
            assertThat(info.get("sets").toString()).containsIgnoringCase("\"top\"");
        }
        assertThat(succeed("mesh", "info", last)).contains("8 hex8", "jacobian");
    }

    @Test
    void aSurfaceIsScaledAndFilled() throws IOException {
        Path filled = folder.resolve("filled.msh");
        succeed("mesh", "convert", cube("cube.stl"), filled, "--from", "mm", "--to", "cm", "--fill", "--size", 0.25);
        assertThat(info(filled).getAsJsonObject("elements").keySet()).containsExactly("tet4");
        assertThat(info(filled).get("volume").getAsDouble()).isCloseTo(1, withinPercentage(2));
    }

    @Test
    void aShapeOfShellsIsThickened() {
        Path sheet = folder.resolve("sheet.vtu");
        Path solid = folder.resolve("solid.vtu");
        succeed("mesh", "make", "box", sheet, "--set", "size=40 20 1 mm", "--set", "mesh.element=shell");
        succeed("mesh", "convert", sheet, solid, "--repair", "--thickness", 2, "--thicken");
        assertThat(info(solid).getAsJsonObject("elements").keySet()).containsExactly("hex8");
        assertThat(info(solid).get("volume").getAsDouble()).isCloseTo(1600, withinPercentage(1e-8));
    }

    @Test
    void aRunKeepsAMeshThatCameByAnInclude() throws IOException {
        cube("cube.inp");
        Path outer = Files.writeString(folder.resolve("outer.inp"), "*INCLUDE, INPUT=cube.inp\n");
        Path out = folder.resolve("run");
        String shape = "parts.cube.shape={\"type\": \"file\", \"path\": \"outer.inp\", \"unit\": \"mm\"}";
        succeed(new Bench(folder).words(out, 1, shape, "parts.cube.mesh={}", "test.stroke=0.001 mm"));
        Files.delete(outer);
        assertThat(succeed("check", out.resolve("case.json"))).contains("27 nodes");
    }

    @Test
    void mistakesAreRefusedBeforeAnythingIsWritten() throws IOException {
        Path cube = cube("cube.vtu");
        Path out = folder.resolve("out.msh");
        assertThat(crumple("mesh", "convert", cube, cube, "--overwrite").err()).contains("being read");
        assertThat(crumple("mesh", "convert", cube, folder.resolve("a.ply")).err())
                .contains(".msh");
        assertThat(crumple("mesh", "convert", cube, out, "--to", "m").err()).contains("Add --from");
        assertThat(crumple("mesh", "make", "boxx", out).err()).contains("\"box\"");
        assertThat(crumple("mesh", "info", out, "--json").out()).contains("refused");
        assertThat(out).doesNotExist();
    }
}
