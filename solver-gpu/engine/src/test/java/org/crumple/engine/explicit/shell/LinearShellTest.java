package org.crumple.engine.explicit.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.material.law.Hencky;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LinearShellTest {
    @ParameterizedTest
    @CsvSource({"QUAD4, 8, 0.02", "TRI3, 18, 0.05"})
    void theScordelisLoRoofSagsAsPublished(ElementType type, int cells, double tolerance) {
        assertThat(StandardShells.scordelisLo(type, cells)).isCloseTo(1, within(tolerance));
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD4", "TRI3"})
    void thePinchedHemisphereDoesNotLock(ElementType type) {
        assertThat(StandardShells.pinchedHemisphere(type, 8)).isCloseTo(1, within(0.025));
    }

    @ParameterizedTest
    @CsvSource({"QUAD4, 2", "TRI3, 8"})
    void theTwistedBeamHasNoHinges(ElementType type, int across) {
        assertThat(StandardShells.twistedBeam(type, across, true)).isCloseTo(1, within(0.025));
        assertThat(StandardShells.twistedBeam(type, across, false)).isCloseTo(1, within(0.025));
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD4", "TRI3"})
    void shearIsRightFromThinToThick(ElementType type) {
        for (double thickness : new double[] {1e-3, 0.5, 6}) {
            assertThat(StandardShells.cantilever(type, 4, thickness)).isCloseTo(1, within(0.01));
        }
        assertThat(StandardShells.clampedPlate(type, 8, 1e-4)).isCloseTo(1, within(0.01));
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD4", "TRI3"})
    void aDistortedPatchTakesUniformStretchAndCurvatureExactly(ElementType type) {
        SplittableRandom random = new SplittableRandom(1);
        Sheet sheet = new Sheet(
                Sheet.grid(
                        type, 2, 2, 0.2, (u, v) -> new Vec3(u + random.nextDouble(0.2), v + random.nextDouble(0.2), 0)),
                Hencky.of(1e9, 0.3));
        sheet.move(
                node -> {
                    Vec3 at = sheet.position(node);
                    return new Vec3(at.x() + 2 * at.y(), -3 * at.y(), at.x() * at.x() + 4 * at.x() * at.y())
                            .times(1e-12);
                },
                node -> {
                    Vec3 at = sheet.position(node);
                    return new Vec3(4 * at.x(), -2 * at.x() - 4 * at.y(), -1).times(1e-12);
                });
        assertThat(sheet.force(4).length()).isLessThan(1e-8 * sheet.force(0).length());
        assertThat(sheet.moment(4).length()).isLessThan(1e-8 * sheet.moment(0).length());
        assertThat(sheet.energies().hourglass())
                .isLessThan(1e-12 * sheet.energies().elastic());
    }

    /** The T's web is numbered both ways, and gives the same stiffness in a load that twists and bends it. */
    @Test
    void aJunctionDoesNotDependOnNormals() {
        assertThat(junction(2, 6, 7, 3)).isCloseTo(junction(7, 6, 2, 3), withinPercentage(1e-6));
    }

    private static double junction(int... web) {
        double[] coordinates = {0, -1, 0, 1, -1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1.2, 0.1, 1};
        int[] corners = IntStream.concat(IntStream.of(0, 1, 3, 2, 2, 3, 5, 4), Arrays.stream(web))
                .toArray();
        Mesh mesh = new Mesh(coordinates, List.of(ElementBlock.shells(ElementType.QUAD4, corners, 0.05)), Map.of());
        double[] vector = new double[LinearShells.FREEDOMS * 8];
        int tip = LinearShells.FREEDOMS * 7 + 1;
        vector[tip] = 1;
        LinearShells.solve(mesh, Hencky.of(1e9, 0.3), (node, _) -> node < 6 && node / 2 != 1, vector);
        return vector[tip];
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD4", "TRI3"})
    void theStiffnessBoundIsSafeAndOnlyRigidMotionIsFree(ElementType type) {
        SplittableRandom random = new SplittableRandom(2);
        double highest = 0;
        for (int trial = 0; trial < 200; trial++) {
            double roughness = random.nextDouble(0.35);
            double aspect = trial % 3 == 0 ? random.nextDouble(1, 6) : 1;
            Mesh mesh = Sheet.grid(type, 3, 3, Math.exp(random.nextDouble(-4, 1.2)), (u, v) -> {
                Vec3 at = new Vec3(3 * u, 3 * v, 0).plus(Sheet.random(random, roughness));
                return new Vec3(aspect * at.x(), at.y(), at.z());
            });
            for (double[] spectrum : spectra(mesh, random.nextDouble(0.499))) {
                highest = Math.max(highest, spectrum[spectrum.length - 1]);
                assertThat(spectrum[0]).isGreaterThan(-1e-13);
                assertThat(spectrum[5]).isLessThan(1e-13);
                assertThat(spectrum[6]).isGreaterThan(1e-10);
            }
        }
        assertThat(highest).isBetween(0.99, 1 + 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"QUAD4, 0.01", "QUAD4, 0.6", "TRI3, 0.01", "TRI3, 0.6"})
    void theStiffnessBoundIsExactForARegularShell(ElementType type, double thickness) {
        double[] spectrum = spectra(Sheet.square(type, 1, thickness), 0.3).getFirst();
        assertThat(spectrum[spectrum.length - 1]).isCloseTo(1, within(1e-9));
    }

    /** Each element's squared frequencies over its bound, sorted. */
    private static List<double[]> spectra(Mesh mesh, double poissonsRatio) {
        int count = mesh.blocks().getFirst().type().nodeCount();
        Sheet sheet = new Sheet(Sheet.apart(mesh), Hencky.of(1e9, poissonsRatio));
        double[][][] matrices = LinearShells.elementMatrices(sheet, count);
        return IntStream.range(0, matrices.length)
                .mapToObj(element -> {
                    int node = count * element;
                    double gyration = Math.sqrt(sheet.nodes.inertias[node] / sheet.nodes.masses[node]);
                    DMatrixRMaj scaled = new DMatrixRMaj(matrices[element]);
                    for (int k = 0; k < scaled.data.length; k++) {
                        scaled.data[k] /= sheet.stiffness(node)
                                * (k % 6 < 3 ? 1 : gyration)
                                * (k / scaled.numCols % 6 < 3 ? 1 : gyration);
                    }
                    assertThat(MatrixFeatures_DDRM.isSymmetric(scaled, 1e-12)).isTrue();
                    var eigen = DecompositionFactory_DDRM.eig(scaled.numRows, false, true);
                    assertThat(eigen.decompose(scaled)).isTrue();
                    return IntStream.range(0, scaled.numRows)
                            .mapToDouble(k -> eigen.getEigenvalue(k).real)
                            .sorted()
                            .toArray();
                })
                .toList();
    }
}
