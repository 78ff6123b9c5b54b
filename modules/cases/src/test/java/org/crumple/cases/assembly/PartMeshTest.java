package org.crumple.cases.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.SplittableRandom;
import org.crumple.cases.draft.Draft;
import org.crumple.cases.file.CaseFile;
import org.crumple.core.findings.Findings;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Quantities;
import org.crumple.core.units.Unit;
import org.junit.jupiter.api.Test;

class PartMeshTest {
    private static final CaseFile TUBE = CaseFile.of(Path.of("tube.json"), Draft.DEFAULT.text(Path.of("")));

    @Test
    void theMassIsThatOfTheWholePartUnderSymmetry() {
        PartMesh mesh = PartMesh.of(Assembly.of(TUBE.with("test.symmetry=[\"x\", \"y\"]"), new Findings()), "tube");
        assertThat(mesh.types()).containsExactly(ElementType.SOLID_SHELL8);
        assertThat(mesh.copies()).isEqualTo(4);
        assertThat(mesh.mass()).isCloseTo(2700 * Math.PI * 38.5 * 1.5 * 70e-9, withinPercentage(0.5));
    }

    @Test
    void theSizeIsKnownWhenItIsChosenAndWhenItIsTooFine() {
        PartMesh.Size chosen =
                PartMesh.sizeOf(TUBE.with("parts.tube.mesh.size=null"), "tube").orElseThrow();
        assertThat(chosen.chosen()).isTrue();
        assertThat(chosen.length()).isCloseTo(0.325e-3 * Math.sqrt(19.25 * 1.5), withinPercentage(1e-6));
        assertThat(PartMesh.sizeOf(TUBE.with("parts.tube.mesh.size=0.01 mm"), "tube")
                        .map(size -> size.coarser(Unit.parse("mm"))))
                .hasValue("0.012 mm");
        assertThat(PartMesh.sizeOf(TUBE, "absent")).isEmpty();
    }

    @Test
    void aStepIsNeitherIdleNorALeapAndCanBeRetraced() {
        SplittableRandom random = new SplittableRandom(3);
        Unit inch = Unit.parse("in");
        for (int trial = 0; trial < 200; trial++) {
            PartMesh.Size size = new PartMesh.Size(Math.pow(10, random.nextDouble(-6, 0)), true);
            PartMesh.Size coarser = read(size.coarser(inch));
            assertThat(coarser.length() / size.length()).isBetween(1.09, 1.5);
            assertThat(size.length() / read(size.finer(inch)).length()).isBetween(1.09, 1.5);
            assertThat(read(read(coarser.finer(inch)).coarser(inch))).isEqualTo(coarser);
        }
    }

    private static PartMesh.Size read(String text) {
        return new PartMesh.Size(Quantities.parse(text, Dimension.LENGTH), false);
    }
}
