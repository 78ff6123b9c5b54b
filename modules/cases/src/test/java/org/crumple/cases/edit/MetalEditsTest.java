package org.crumple.cases.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.crumple.cases.file.Templates;
import org.crumple.cases.json.JsonText;
import org.crumple.core.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MetalEditsTest {
    private static final JsonText PRESS = new JsonText("case.json", Templates.text("press"));
    private static final String STEEL = "materials.steel";

    @ParameterizedTest
    @ValueSource(strings = {"rate", "failure"})
    void everyLawStartsValid(String key) {
        JsonText json = CaseEdits.include(PRESS, STEEL + "." + key);
        String law = STEEL + "." + key + ".law";
        for (String name : Offers.of(CaseEdits.slot(json, law))) {
            assertThat(CaseEdits.slot(CaseEdits.set(json, law, name, UnitSystem.METRIC), STEEL)
                            .meaning())
                    .as(name)
                    .isPresent();
        }
    }

    @Test
    void aTemperatureIsShownAndTypedWithItsOffset() {
        JsonText json = CaseEdits.set(PRESS, STEEL + ".model", "johnson-cook", UnitSystem.METRIC);
        String melt = STEEL + ".heating.meltingTemperature";
        json = CaseEdits.set(CaseEdits.include(json, STEEL + ".heating"), melt, "2732", UnitSystem.US);
        assertThat(FieldText.shown(CaseEdits.slot(json, melt), UnitSystem.METRIC))
                .isEqualTo("1773.15 K");
        assertThat(CaseEdits.slot(json, STEEL).meaning()).isPresent();
    }
}
