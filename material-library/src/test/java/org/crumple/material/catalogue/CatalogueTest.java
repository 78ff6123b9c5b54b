package org.crumple.material.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.Place;
import org.crumple.core.parameters.Cursor;
import org.crumple.material.law.VonMises;
import org.crumple.material.spec.Materials;
import org.junit.jupiter.api.Test;

class CatalogueTest {
    @Test
    void everyEntryIsPlausibleAndHasASource() {
        Findings warnings = new Findings();
        for (CatalogueEntry entry : Catalogue.ALL) {
            Cursor cursor = Cursor.atRoot(entry.declaration(), _ -> Place.of(entry.name()), warnings);
            assertThat(Materials.declaration().read(cursor).source()).isNotBlank();
        }
        assertThat(warnings.all()).isEmpty();
        assertThat(Catalogue.ALL).extracting(CatalogueEntry::name).doesNotHaveDuplicates();
    }

    @Test
    void anEntryWithAGuessedConstantIsUnverified() {
        assertThat(Catalogue.ALL)
                .filteredOn(CatalogueEntry::verified)
                .isNotEmpty()
                .allSatisfy(entry -> assertThat(entry.material().source())
                        .doesNotContainIgnoringCase("typical", "recalled", "assumed", "round figures"));
    }

    @Test
    void tablesStayNearTheirFormulasBetweenThePoints() {
        assertFollows("6061-T6", strain -> 292 + 82 * (1 - Math.exp(-17.1 * strain)));
        assertFollows("304L", strain -> 233 + 1101 * (1 - Math.exp(-1.946 * strain)));
        assertFollows("42CrMo4", strain -> 806 + 614 * Math.pow(strain, 0.168));
        assertFollows("OFHC copper", strain -> 90 + 292 * Math.pow(strain, 0.31));
    }

    @Test
    void aMisspeltNameGetsASuggestion() {
        assertThatThrownBy(() -> Catalogue.named("6061T6")).hasMessageContaining("6061-T6");
    }

    private static void assertFollows(String name, DoubleUnaryOperator megapascals) {
        VonMises law = (VonMises) Catalogue.named(name).material().law();
        for (double strain = 0.001; strain < 2; strain *= 1.1) {
            assertThat(law.strength().hardening().yieldStress(strain) / 1e6)
                    .as("%s at %s", name, strain)
                    .isCloseTo(megapascals.applyAsDouble(strain), withinPercentage(1.5));
        }
    }
}
