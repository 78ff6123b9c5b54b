package org.crumple.cases.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crumple.cases.model.Press;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseFileTest {
    private static final String PRESS = Templates.text("press");

    private static CaseFile file(String text) {
        return CaseFile.of(Path.of("case.json"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            materials.steel.youngsModulus=200 mm            | youngsModulus: "mm" is a unit of length
            materials.steel.youngsModulus=200               | youngsModulus: "200" has no unit
            materials.steel.poissonsRatio=0.5               | above -1 and below 0.5
            materials.steel.hardening.stress=3 2 4 5 MPa    | The stress falls
            materials.steel.hardening.stress=3 4 MPa        | 2 stresses for 4
            materials.steel.hardening.stress=[1, 2, 3, 4]   | These numbers have no unit
            materials.steel.hardening.plasticStrain.0=0.002 | does not start at a plastic strain of 0
            materials.steel.model=von mises                 | Did you mean "von-mises"
            parts.ring.material=stel                        | Did you mean "steel"
            parts.ring.method=mpm                           | does not offer "mpm"
            parts.ring.position=1 2 mm                      | needs three numbers
            parts={}                                        | no parts
            parts.a[1]={}                                   | cannot be a name
            test.strok=1 mm                                 | --set: test.strok: "strok" is not a key here. Did you mean "stroke"
            test.stroke=null                                | "stroke" is missing
            test.type=twist                                 | does not offer "twist"
            test.cycles=1.5                                 | not a whole number
            test.unload=yes                                 | true or false
            test.symmetry=x                                 | its ends differ
            test.stroke.value=1                             | cannot go inside
            test..stroke=1                                  | is not a setting
            solver.scheme=modal                             | does not offer "modal"
            format=2                                        | newer version
            """)
    void refusesByName(String setting, String said) {
        assertThatThrownBy(() -> file(PRESS).with(setting).read(new Findings()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            materials.steel.youngsModulus=210 MPa               | MPa in place of GPa
            materials.steel.youngsModulus=210000 GPa            | unlikely for a solid
            materials.steel.density=7.85 kg/m^3                 | Few solids
            materials.steel.hardening.plasticStrain=0 5 20 100  | percentage
            """)
    void warnsOfImplausibleConstants(String setting, String said) {
        Findings warnings = new Findings();
        file(PRESS).with(setting).read(warnings);
        assertThat(warnings.all().toString()).contains(said);
    }

    @Test
    void reportsEveryFaultAtItsOwnLineWhateverIsSet() {
        String text = PRESS.replace("\"15 mm\"", "15").replace("\"wall\"", "\"wal\"");
        long line = text.substring(0, text.indexOf("\"stroke\"")).lines().count();
        assertThatThrownBy(() -> file(text)
                        .with("materials.steel=null")
                        .with("materials={}")
                        .read(new Findings()))
                .hasMessageContainingAll(
                        "case.json:" + line + ":5: test.stroke", "Did you mean \"wall\"", "no \"steel\"")
                .hasMessageNotContaining("missing");
    }

    @Test
    void cyclesUnloadUnlessToldNotTo() {
        CaseFile cycled = file(PRESS).with("test.unload=null").with("test.cycles=3");
        assertThat(((Press) cycled.read(new Findings()).test()).programme().unload())
                .isTrue();
        assertThat(((Press) cycled.with("test.unload=false")
                                .read(new Findings())
                                .test())
                        .programme()
                        .unload())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "windows-1252"})
    void readsAsWindowsSaves(String charset, @TempDir Path folder) throws IOException {
        String text = PRESS.replace("Steel ring", "Prüfring").replace("\"15 mm\"", "\"15000 µm\"");
        Path saved =
                Files.writeString(folder.resolve("case.json"), text.replace("\n", "\r\n"), Charset.forName(charset));
        assertThat(CaseFile.load(saved).json().text()).isEqualTo(text);
    }

    @Test
    void refusesAnOversizedFile(@TempDir Path folder) throws IOException {
        Path huge = Files.write(folder.resolve("case.json"), new byte[CaseFile.MAX_BYTES + 1]);
        assertThatThrownBy(() -> CaseFile.load(huge)).hasMessageContaining("limit of 2 MB");
    }
}
