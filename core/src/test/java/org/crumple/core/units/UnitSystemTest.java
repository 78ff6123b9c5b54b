package org.crumple.core.units;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UnitSystemTest {
    @ParameterizedTest
    @EnumSource
    void everyUnitMeasuresItsDimension(UnitSystem system) {
        assertThat(Dimension.values())
                .allMatch(dimension -> system.unitFor(dimension).measures(dimension));
    }

    @Test
    void theUnitDoesNotDependOnTheSize() {
        assertThat(UnitSystem.METRIC.format(2, Dimension.LENGTH)).isEqualTo("2000 mm");
        assertThat(UnitSystem.METRIC.format(5, Dimension.FORCE)).isEqualTo("0.005 kN");
        assertThat(UnitSystem.US.format(0.0508, Dimension.LENGTH)).isEqualTo("2 in");
        assertThat(UnitSystem.SI.format(0.3, Dimension.NONE)).isEqualTo("0.3");
    }
}
