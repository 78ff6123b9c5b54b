package org.crumple.material.measured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.material.measured.ReadOptions.NONE;
import static org.crumple.material.measured.Role.FORCE;
import static org.crumple.material.measured.Role.STRAIN;
import static org.crumple.material.measured.Role.STRESS;
import static org.crumple.material.measured.Role.TRAVEL;

import java.util.List;
import java.util.SplittableRandom;
import org.crumple.core.findings.InputException;
import org.crumple.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TestRecordTest {
    private static TestRecord read(String text, ReadOptions options) {
        return TestRecord.of(Table.parse("t.csv", text), options);
    }

    private static void check(TestRecord record, Role role, double... expected) {
        assertThat(record.values(role)).containsExactly(expected, within(1e-9 * expected[expected.length - 1]));
    }

    private static List<String> asks(TestRecord record, Role... roles) {
        return record.questionsAbout(roles).stream().map(Question::option).toList();
    }

    /** One made-up test of 20 mm² and 50 mm, in the layouts of several machines. */
    static List<String> exports() {
        return List.of("""
                Dimension : Final width,"7.0",mm
                Dimension : Width,"10.0",mm
                Dimension : Thickness,"2.0",mm
                Dimension : Diameter,"6.0",mm
                Dimension : Geometry,Rectangular

                Time,Extension,Load,Tensile strain (Strain 1),Tensile strain (Extension)
                (s),(mm),(kN),(%),(%)
                "0","0","0","0","0"
                "1","0.4","4.0","0.1","0.5"
                "2","2.0","6.0","2.0","2.5"
                """, """
                "Querschnitt S0";20;"mm²"
                "Messlänge Standardweg";50,0;"mm"
                "Prüfzeit";"Traverse abs.";"Standardkraft";"Standardweg"
                "s";"mm";"N/mm²";"mm"
                0;-700;0;0
                1;-699,6;200;0,05
                2;-698;300;1
                """, """
                Section initiale : 20 mm2
                Longueur initiale : 50 mm
                Temps [s]\tDéplacement [mm]\tForce consigne [daN]\tForce [daN]\tExtensomètre [µm]
                0\t0\t0\t0\t0
                1\t0,4\t410\t400\t50
                2\t2\t590\t600\t1000
                """, """
                試験片名,厚さ,幅,標点間距離
                単位,mm,mm,mm
                1 - 1,2.0,10.0,50.0

                時間,試験力,ｽﾄﾛｰｸ,変位計1,
                sec,N,mm,mm,
                0,0,0,0,
                1,4000,.4,.05,
                2,6000,2,1,
                """, """
                Area:,20.0,"mm*mm"
                Time sec,Extension mm,Load N,Strain [Exten.] %
                0,0,0,0
                1,-0.4,-4000,-0.1
                2,-2,-6000,-2
                """, """
                # area = 0.2 cm^2
                time_s crosshead_mm load_kn strain_mm_mm
                0 0 0 0
                1 0.4 4 0.001
                2 2 6 0.02
                """);
    }

    @ParameterizedTest
    @MethodSource("exports")
    void everyMachineGivesTheSameRecord(String text) {
        TestRecord record = read(text, NONE);
        check(record, Role.TIME, 0, 1, 2);
        check(record, FORCE, 0, 4000, 6000);
        check(record, STRESS, 0, 200e6, 300e6);
        check(record, STRAIN, 0, 0.001, 0.02);
        check(record, TRAVEL, 0, 0.4e-3, 2e-3);
        assertThat(record.strainFromTravel()).isFalse();
        assertThat(record.compression()).isEqualTo(text.contains("-6000"));
    }

    @Test
    void optionsOverrideTheFile() {
        TestRecord record = read(
                exports().getFirst(),
                NONE.withUnit(FORCE, "lbs").withDiameter(0.01).withColumn(STRAIN, "tensile strain (extension)"));
        check(record, FORCE, 0, 4 * 4.4482216152605, 6 * 4.4482216152605);
        assertThat(record.area().orElseThrow()).isCloseTo(78.54e-6, withinPercentage(0.01));
        check(record, STRAIN, 0, 0.005, 0.025);
        assertThat(record.strainFromTravel()).isTrue();
        assertThat(record.choices().toString()).contains("in lbs as given", "is another: 20 mm²");
    }

    @Test
    void answeringTheQuestionsReadsABareTable() {
        String text = "0 0\n-1 -10\n-2 -30";
        assertThat(asks(read(text, NONE), STRESS, STRAIN)).containsExactly("--force-column", "--strain-column");
        assertThatThrownBy(() -> read(text, NONE).values(FORCE)).hasMessageContainingAll("are 1, 2.", "--force-unit");
        ReadOptions columns = NONE.withColumn(FORCE, "2").withColumn(TRAVEL, "1");
        assertThat(asks(read(text, columns), STRESS, STRAIN))
                .containsExactly("--force-unit", "--area", "--travel-unit");
        ReadOptions units = columns.withUnit(FORCE, "N").withUnit(TRAVEL, "mm");
        assertThat(asks(read(text, units), STRESS, STRAIN)).containsExactly("--area", "--gauge-length");
        TestRecord record = read(text, units.withSection(0.01, 0.01).withGaugeLength(0.01));
        check(record, STRESS, 0, 1e5, 3e5);
        check(record, STRAIN, 0, 0.1, 0.2);
        assertThat(record.compression()).isTrue();
    }

    @Test
    void asksBetweenEqualColumnsAndForAStrainThatMayBePerCent() {
        TestRecord record = read("Load 1 (N),Load 2 (N),Strain\n0,0,0\n1,5,4\n2,6,9", NONE);
        assertThat(asks(record, FORCE, STRAIN)).containsExactly("--force-column", "--strain-unit");
        assertThat(record.questionsAbout(FORCE).getFirst().answers()).containsExactly("1", "2");
    }

    @Test
    void wrongOptionsAreNamed() {
        String text = exports().getFirst();
        assertThatThrownBy(() -> read(text, NONE.withColumn(FORCE, "9")))
                .hasMessageContainingAll("--force-column", "3 \"Load\" (kN)");
        assertThatThrownBy(() -> read(text, NONE.withUnit(FORCE, "mm"))).hasMessageContaining("--force-unit");
        assertThatThrownBy(() -> NONE.withArea(0)).hasMessageContaining("--area");
    }

    @Test
    void readsOneOfSeveralSpecimens() {
        String beside = "A,,B,\nForce,Stroke,Force,Stroke\nN,mm,N,mm\n0,0,0,0\n1,1,5,2\n2,3,7,4";
        check(read(beside, NONE), FORCE, 0, 1, 2);
        check(read(beside, NONE.withColumn(FORCE, "3")), TRAVEL, 0, 2e-3, 4e-3);
        String one = "Time (s),Force (N)\n0,0\n1,1\n2,2\n3,3\n\n";
        TestRecord stacked = read(one + one, NONE);
        check(stacked, FORCE, 0, 1, 2, 3);
        assertThat(stacked.choices().toString()).contains("starts again after 4 rows");
    }

    @Test
    void trueValuesBecomeEngineeringOnes() {
        TestRecord record = read("True strain [-],True stress [MPa]\n0,0\n" + Math.log(1.25) + ",500", NONE);
        check(record, STRAIN, 0, 0.25);
        check(record, STRESS, 0, 400e6);
    }

    @Test
    void findsATubesAreaAndTheLabsResults() {
        TestRecord record = read("""
                Outer diameter;20;mm
                Wall thickness;1;mm
                Rp0.2;350;MPa
                Rm;0.5;GPa
                Force (N);Stroke (mm)
                0;0
                1;1
                """, NONE);
        assertThat(record.area().orElseThrow()).isCloseTo(Math.PI * 19e-6, withinPercentage(1e-9));
        assertThat(record.labResult(LabResult.Kind.PROOF_STRESS).orElseThrow().value())
                .isEqualTo(350e6);
        assertThat(record.labResult(LabResult.Kind.STRENGTH).orElseThrow().value())
                .isEqualTo(500e6);
    }

    @ParameterizedTest
    @MethodSource("exports")
    void aDamagedFileGivesEachRoleAChannelOrAQuestion(String text) {
        SplittableRandom random = new SplittableRandom(text.length());
        String marks = "\n\n\t,;\"()[]#-.0e9 %\0\uFFFD";
        for (int trial = 0; trial < 150; trial++) {
            StringBuilder damaged = new StringBuilder(text);
            for (int edit = random.nextInt(5); edit >= 0; edit--) {
                int at = random.nextInt(damaged.length());
                damaged.replace(at, at + random.nextInt(12), "" + marks.charAt(random.nextInt(marks.length())));
            }
            try {
                TestRecord record = read(damaged.toString(), NONE);
                for (Role role : Role.values()) {
                    assertThat(record.channel(role).isPresent())
                            .as("%s of %s", role, damaged)
                            .isEqualTo(record.questionsAbout(role).isEmpty());
                }
            } catch (InputException refused) {
                assertThat(refused).hasMessageContaining("t.csv");
            }
        }
    }
}
