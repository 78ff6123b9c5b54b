package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crumple.engine.model.SolverFailure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilePartsTest {
    /** Two cubes of 10 mm, one on the other. */
    private static final String STACK = """
            *NODE
            1, 0, 0, 0\n2, 10, 0, 0\n3, 10, 10, 0\n4, 0, 10, 0
            5, 0, 0, 10\n6, 10, 0, 10\n7, 10, 10, 10\n8, 0, 10, 10
            9, 0, 0, 20\n10, 10, 0, 20\n11, 10, 10, 20\n12, 0, 10, 20
            *ELEMENT, TYPE=C3D8, ELSET=ALL
            1, 1, 2, 3, 4, 5, 6, 7, 8
            2, 5, 6, 7, 8, 9, 10, 11, 12
            *ELSET, ELSET=UPPER
            2
            *NSET, NSET=FOOT
            1, 2, 3, 4
            *NSET, NSET=HEAD
            9, 10, 11, 12
            """;

    /** A square at z = 40 mm that faces down. */
    private static final String SHEET = """
            *NODE
            1, -9, -8, 40\n2, -9, 8, 40\n3, 9, 8, 40\n4, 9, -8, 40
            *ELEMENT, TYPE=S4, ELSET=SHEET
            1, 1, 2, 3, 4
            """;

    /** A strip of two shells, 20 mm by 10 mm. */
    private static final String STRIP = """
            *NODE
            1, 0, 0, 0\n2, 10, 0, 0\n3, 20, 0, 0\n4, 0, 10, 0\n5, 10, 10, 0\n6, 20, 10, 0
            *ELEMENT, TYPE=S4, ELSET=STRIP
            1, 1, 2, 5, 4
            2, 2, 3, 6, 5
            *NSET, NSET=ROOT
            1, 4
            *NSET, NSET=TIP
            3, 6
            """;

    @TempDir
    Path folder;

    private Job stack(String scheme, String region) throws IOException {
        Files.writeString(folder.resolve("stack.inp"), STACK);
        return Job.prepare(
                Bars.file(
                        folder,
                        scheme,
                        "'stack': {'shape': {'type': 'file', 'path': 'stack.inp', 'unit': 'mm'}, 'material': 'soft', 'regions': {'r': {'of': %s, 'material': 'hard'}}}"
                                .formatted(region),
                        "'supports': {'foot': {'type': 'fixed', 'set': 'stack.FOOT'}, 'pull': {'type': 'moved', 'set': 'stack.HEAD', 'direction': 'z', 'travel': '0.01 mm'}}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void aRegionHasItsOwnMassAndStiffness(String scheme) throws IOException, SolverFailure {
        Job job = stack(scheme, "'UPPER'");
        assertThat(job.mass()).isCloseTo(0.004, withinPercentage(1e-6));
        Bars.assertEnds(Bars.solve(job), "force", 1e-5 / (1 / 1e7 + 1 / 3e7), 2);
    }

    @Test
    void refusesRegionsThatAreUnknownOrOverlap() {
        assertThatThrownBy(() -> stack("implicit", "'UPER'")).hasMessageContaining("no part or set of elements");
        assertThatThrownBy(() -> stack("implicit", "['UPPER', 'ALL']")).hasMessageContaining("share elements");
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit"})
    void anOpenSurfaceIsATool(String scheme) throws IOException, SolverFailure {
        Files.writeString(folder.resolve("sheet.inp"), SHEET);
        Job job = Job.prepare(Bars.file(folder, scheme, Bars.ONE, """
                'supports': {'foot': {'type': 'fixed', 'set': 'bar.bottom'}},
                'tools': {'ram': {'type': 'solid', 'shape': {'type': 'file', 'path': 'sheet.inp', 'unit': 'mm', 'thickness': '1 mm'},
                                  'surface': 'front', 'motion': {'direction': '-z', 'travel': '0.4 mm'}}}"""));
        Bars.assertEnds(Bars.solve(job), "force", 1000, 3);
    }

    @Test
    void aMomentBendsShells() throws IOException, SolverFailure {
        Files.writeString(folder.resolve("strip.inp"), STRIP);
        Job job = Job.prepare(Bars.file(
                folder,
                "explicit",
                "'strip': {'shape': {'type': 'file', 'path': 'strip.inp', 'unit': 'mm', 'thickness': '2 mm'}, 'material': 'soft'}",
                """
                'supports': {'pin': {'type': 'fixed', 'set': 'strip.ROOT', 'about': []}, 'clamp': {'type': 'fixed', 'set': 'strip.ROOT', 'along': [], 'about': 'y'}},
                'loads': {'m': {'type': 'moment', 'set': 'strip.TIP', 'moment': '0 -1 0 N mm'}},
                'probes': {'tip': {'type': 'displacement', 'set': 'strip.TIP'}}"""));
        double rigidity = 1e9 * 0.01 * Math.pow(0.002, 3) / 12;
        Bars.assertEnds(Bars.solve(job), "displacement tip z", 1e-3 * 0.02 * 0.02 / (2 * rigidity), 3);
    }
}
