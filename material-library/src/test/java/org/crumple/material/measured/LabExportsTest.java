package org.crumple.material.measured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.material.measured.ReadOptions.NONE;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real exports, against the values published with them. */
class LabExportsTest {
    private static final double POUND_FORCE = 4.4482216152605;
    private static final double KSI = 6.894757293e6;

    private static TestRecord read(String name, ReadOptions options) {
        String root = System.getProperty("crumple.reference", "");
        assumeFalse(root.isEmpty());
        return TestRecord.read(Path.of(root, "files", name), options);
    }

    private static void checkPeak(TestRecord record, Role role, double expected) {
        assertThat(record.channel(role).orElseThrow().peak()).isCloseTo(expected, withinPercentage(0.03));
    }

    @ParameterizedTest
    @CsvSource({
        "tensile/bam_s355_Zx2.csv, 12781, 60666, ,",
        "tensile/bam_s355_Zy2.csv, 12552, 61165, ,",
        "tensile/bam_s355_Zx1.csv, 1488, 61994, ,",
        "tensile/zwick_german_film.csv, 18876, 86.522, STRESS, 37.9483e6",
        "tensile/zwick_french.TRA, 2184, 2443.02, STRESS, 409.9e6",
        "tensile/zwick_invar.TRA, 5336, 7407.26, STRESS, 1009.9e6",
        "tensile/shimadzu_c35.csv, 22387, 8341.125, TRAVEL, 18.654e-3",
        "tensile/bluehill_universal.csv, 340, 285.30, ,",
        "tensile/instron8852_logger.csv, 712, 23372, ,",
        "compression/bluehill_cyclic.csv, 1603, 1.94784, STRESS, 10751",
        "compression/bluehill_bend_imperial.csv, 5977, 583.533, ,"
    })
    void readsWithNoOptions(String name, int rows, double peakForce, Role other, Double peak) {
        TestRecord record = read(name, NONE);
        assertThat(record.values(Role.FORCE)).hasSize(rows);
        checkPeak(record, Role.FORCE, peakForce);
        if (other != null) {
            checkPeak(record, other, peak);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "tensile/zwick_german_film.csv, MODULUS, 1127.12e6",
        "tensile/zwick_german_film.csv, STRENGTH, 37.9483e6",
        "tensile/zwick_german_film.csv, STRAIN_AT_BREAK, 3.09236",
        "tensile/bluehill_universal.csv, PEAK_FORCE, 285.30",
        "tensile/bluehill_universal.csv, TIME_AT_PEAK, 6.74",
        "tensile/bluehill_universal.csv, MODULUS, 143.72e6",
        "compression/bluehill_bend_imperial.csv, TRAVEL_AT_PEAK, 0.038174676"
    })
    void keepsTheMachinesResults(String name, LabResult.Kind kind, double value) {
        assertThat(read(name, NONE).labResult(kind).orElseThrow().value()).isCloseTo(value, withinPercentage(1e-6));
    }

    @Test
    void filesWithoutUnitsOrSizesNeedOptions() {
        TestRecord aluminium = read("tensile/al6061_CA-RD-01.csv", NONE.withUnit(Role.STRESS, "ksi"));
        checkPeak(aluminium, Role.STRESS, 46.997 * KSI);
        checkPeak(aluminium, Role.STRAIN, 0.1704);
        TestRecord stainless =
                read("tensile/ss304L_R1S1.dat", NONE.withUnit(Role.FORCE, "lbf").withDiameter(0.00635));
        checkPeak(stainless, Role.FORCE, 4126.87 * POUND_FORCE);
        checkPeak(stainless, Role.STRESS, 84.07 * KSI);
        checkPeak(read("tensile/s235_flat_bar.txt", NONE.withSection(0.025, 0.008)), Role.STRESS, 464.6e6);
        assertThatThrownBy(() -> read("tensile/ss304L_R1S1.dat", NONE)).hasMessageContaining("--stress-unit");
    }

    @Test
    void theRingAbsorbsItsEnergy() {
        TestRecord ring = read(
                "compression/ring1_force_disp.txt",
                NONE.withColumn(Role.TRAVEL, "1")
                        .withUnit(Role.TRAVEL, "mm")
                        .withColumn(Role.FORCE, "2")
                        .withUnit(Role.FORCE, "N"));
        double[] force = ring.values(Role.FORCE);
        double[] travel = ring.values(Role.TRAVEL);
        assertThat(force).hasSize(338);
        assertThat(IntStream.range(1, force.length)
                        .mapToDouble(row -> (force[row] + force[row - 1]) / 2 * (travel[row] - travel[row - 1]))
                        .sum())
                .isCloseTo(44.69, withinPercentage(0.02));
    }
}
