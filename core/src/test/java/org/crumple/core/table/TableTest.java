package org.crumple.core.table;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.crumple.core.findings.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static Table parse(String text) {
        return Table.parse("t.csv", text);
    }

    private static double[] values(Table table, int number) {
        return table.columns().get(number - 1).values();
    }

    private static List<String> titles(Table table) {
        return table.properties().stream()
                .filter(property -> property.number().isPresent())
                .map(property -> property.name() + "=" + property.number().orElseThrow() + property.unit())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Axial travel (mm),Load (N)\n0,-1.5\n0.25,1200.5\n0.5,2e3",
                "Axial travel [mm];Load [N]\r\n0;-1,5\r\n0,25;1.200,5\r\n0,5;2000\r\n",
                "Title\n\nAxial travel\tLoad\nmm\tN\n0\t−1,5\n0,25\t1 200,5\n,5\t2\u00A0000\n\n\u001A",
                "\"Axial travel\",\"Load\",\n(mm),(N),\n\"0\",\"-1.5\",\n\"0.25\",\"1,200.5\",\n\"0.5\",\"2,000\",",
                "\"Axial travel\n(mm)\",\"Load\n(N)\"\n0,\"-1,5\"\n\"0,25\",\"1200,5\"\n\"0,5\",2000",
                "# Axial travel (mm) Load (N)\n  0.0D0  -1.5\n  2.5d-1  1200.5\n 0.5  0.2+004",
                "Axial travel   Load\nmm   N\n------------ ----\n0 -1,5\n0,25 1200,5\n0,5 2000",
                "Axial travel Load\n[mm] [N]\n0 -1.5\n0.25 1200.5\n0.5 2000",
                "Axial travel_mm|Load / N\r0|-1.5\r0.25|1'200.5\r0.5|+2000.",
                "Axial travel,Load (N)\n0 mm,-1.5\n0.25 mm,1200.5\n0.5mm,2000",
                "Axial travel (mm),Load (N)\nmm,-\n0,-1.5\n0.25,1200.5\n0.5,2000",
                "sep=;\nAxial travel in mm; Load, N;;\n;;;\n0; -1.5;;\n\n0.25; 1200.5;;\n0.5; 2000;;\n;;;",
                "#Axial travel (mm) Load (N)\n0\t-1.5\n0.25\t1200.5\n0.5\t2000"
            })
    void oneTableReadsAlikeInEveryDress(String text) {
        Table table = parse(text);
        assertThat(table.columns()).hasToString("[1 \"Axial travel\" (mm), 2 \"Load\" (N)]");
        assertThat(values(table, 1)).containsExactly(0, 0.25, 0.5);
        assertThat(values(table, 2)).containsExactly(-1.5, 1200.5, 2000);
        assertThat(table.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Längenänderung à l’élément",
        "windows-1252, “Größe” °C mm²",
        "windows-31j, 試験力 ｽﾄﾛｰｸ",
        "windows-1251, Нагрузка на образец",
        "UTF-16, 試験力",
        "UTF-16LE, Нагрузка",
        "UTF-8, Prüfkörper 試験"
    })
    void readsCodePages(String charset, String name, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("t.csv");
        Files.write(file, ("Time;" + name + "\r\ns;N\r\n0;1\r\n1;2\r\n").getBytes(Charset.forName(charset)));
        assertThat(Table.read(file).columns().get(1).name()).isEqualTo(name);
    }

    @Test
    void keepsTitlesAndResultsWithTheirUnits() {
        Table table = parse("""
                Operator,Ann
                Gauge,unknown
                Thickness,1.5,mm
                Specimen : Width,(in),"0.39"
                Area: 12,5 mm²
                Height (mm) = 30

                Results
                ,Peak,Modulus
                ,(N),(MPa)
                1,285.3,143.7
                Mean,285.3,143.7

                1,Time,Force
                ,(s),(N)
                ,0.0,0.5
                ,0.1,1.5
                ,0.2,2.5
                Maximum,2.5,N
                """);
        assertThat(titles(table))
                .containsExactly(
                        "Thickness=1.5mm",
                        "Specimen : Width=0.39in",
                        "Area=12.5mm²",
                        "Height=30.0mm",
                        "Peak=285.3N",
                        "Modulus=143.7MPa",
                        "Maximum=2.5N");
        assertThat(values(table, 3)).containsExactly(0.5, 1.5, 2.5);
        assertThat(table.findings()).singleElement().asString().contains("t.csv:19", "Maximum");
    }

    @Test
    void emptyCellsShortRowsAndWordsAreNoNumbers() {
        Table table = parse("When;a;b\n1 May 10:00;1;2\n1 May 10:01;;3\n1 May 10:02;NaN;4\n1 May 10:03;5\n");
        assertThat(table.columns().getFirst().hasNumbers()).isFalse();
        assertThat(values(table, 2)).containsExactly(1, NaN, NaN, 5);
        assertThat(values(table, 3)).containsExactly(2, 3, 4, NaN);
        assertThat(table.findings().toString()).contains("t.csv:5: This row has fewer", "Column 1 holds text");
    }

    @Test
    void joinsBlocksUnderTheSameHeadingsAndNoOthers() {
        String head = "Data Acquisition\t\tTime:\t4\ts\nTime\tForce\ns\tN\n";
        Table table = parse("MTS793|MPT|ENU|1|2|.|/|:|1|0|0|A\n\n" + head + "0\t1\n1\t2\n2\t3\n\n" + head
                + "3\t4\n4\t5\n\nPeak\tValley\nN\tN\n5\t1\n");
        assertThat(values(table, 2)).containsExactly(1, 2, 3, 4, 5);
        assertThat(table.findings().toString()).contains("2 blocks", "ends before \"Peak");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"3.5,oops", "oops,3.5", "ERR,OVER", "paused", "3.5,1,2", "3.5,1e999", "#DIV/0!,1", "3.5,\"1,5\""
            })
    void aBadRowIsNamedByItsLine(String bad) {
        String good = "0.5,1.5\n".repeat(6);
        assertThatThrownBy(() -> parse("a,b\n" + good + bad + "\n" + good)).hasMessageContaining("t.csv:8:");
        assertThatThrownBy(() -> parse(good + bad + "\n" + good + good)).hasMessageContaining("t.csv:7:");
        assertThatThrownBy(() -> parse("a,b\n0.5,1.5\n" + bad + "\n" + good)).hasMessageContaining("t.csv:3:");
    }

    @Test
    void aWiderTableOfResultsIsNotTheCurve() {
        Table table = parse(",a,b,c,d\n,N,N,N,N\n1,1,2,3,4\n2,1,2,3,4\n\n1,t,F\n,s,N\n,0,0.5\n,1,1.5\n,2,2.5");
        assertThat(table.columns()).hasSize(3);
        assertThat(table.findings()).isEmpty();
    }

    @Test
    void aBadFirstRowIsNoHeading() {
        assertThatThrownBy(() -> parse("a,b\n0.5,x\n1,2\n2,3\n3,4")).hasMessageContaining("t.csv:2:");
        assertThat(parse("0.5,x\n1,2\n2,3\n3,4").findings())
                .singleElement()
                .asString()
                .contains("t.csv:1:");
    }

    @Test
    void aGapBetweenSpacesCannotBePlaced() {
        assertThatThrownBy(() -> parse("1 2 3\n1 2 3\n4 6\n7 8 9\n7 8 9")).hasMessageContaining("t.csv:3:");
    }

    @Test
    void doubtfulMarksAreReported() {
        Table table = parse("a;b\n1;1,234\n2;2,345");
        assertThat(values(table, 2)).containsExactly(1.234, 2.345);
        assertThat(table.findings().toString()).contains("decimals or for thousands");
        assertThatThrownBy(() -> parse("a,b\n1,5,2,5\n2,5,3,5")).hasMessageContaining("semicolons");
    }

    @Test
    void refusesWhatIsNoTableOrTooLarge() {
        assertThatThrownBy(() -> parse("")).hasMessageContaining("no rows of numbers");
        assertThatThrownBy(() -> parse("a,b\nmm,N")).hasMessageContaining("no rows of numbers");
        assertThatThrownBy(() -> parse("PK\3\4\0\0xl")).hasMessageContaining("CSV");
        assertThatThrownBy(() -> parse("1,".repeat(30_000))).hasMessageContaining("50,000 characters");
        assertThatThrownBy(() -> parse("1;".repeat(1500))).hasMessageContaining("1,000 columns");
        assertThatThrownBy(() -> Table.read(Path.of("absent.csv"))).hasMessageContaining("no such file");
    }

    @Test
    void randomNumbersComeBackExactly() {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 60; trial++) {
            String separator = List.of(",", ";", "\t", "  ", "|").get(trial % 5);
            char mark = separator.equals(",") || random.nextBoolean() ? '.' : ',';
            double[][] rows = new double[2 + random.nextInt(20)][2 + random.nextInt(4)];
            for (double[] row : rows) {
                Arrays.setAll(row, _ -> random.nextGaussian() * Math.pow(10, random.nextInt(-9, 9)));
            }
            Table table = parse(Arrays.stream(rows)
                    .map(row -> Arrays.stream(row)
                            .mapToObj(value -> Double.toString(value).replace('.', mark))
                            .collect(Collectors.joining(separator)))
                    .collect(Collectors.joining("\n")));
            assertThat(table.columns())
                    .hasSize(rows[0].length)
                    .allSatisfy(column -> assertThat(column.values())
                            .containsExactly(Arrays.stream(rows)
                                    .mapToDouble(row -> row[column.number() - 1])
                                    .toArray()));
        }
    }

    @Test
    void damageNeverLosesARowInSilence() {
        SplittableRandom random = new SplittableRandom(7);
        String marks = "x#\",;.-e \t";
        for (int trial = 0; trial < 600; trial++) {
            String separator = List.of(",", ";", "\t", " ").get(trial % 4);
            String head = "a" + separator + "b\n";
            StringBuilder text = new StringBuilder(head + ("10.5" + separator + "20.25\n").repeat(12));
            int at = random.nextInt(head.length(), text.length());
            text.insert(at, marks.charAt(random.nextInt(marks.length())));
            try {
                Table table = parse(text.toString());
                assertThat(table.rows() == 12 || !table.findings().isEmpty())
                        .as(text.toString())
                        .isTrue();
            } catch (InputException refused) {
                assertThat(refused.findings().getFirst().place().line())
                        .as(text.toString())
                        .isPositive();
            }
        }
    }
}
