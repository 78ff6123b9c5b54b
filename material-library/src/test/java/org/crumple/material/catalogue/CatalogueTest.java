package org.crumple.material.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.Place;
import org.crumple.core.parameters.Cursor;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.VonMises;
import org.crumple.material.spec.Materials;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.crumple.material.tester.Measure;
import org.crumple.material.tester.Response;
import org.crumple.material.tester.Tester;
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
    void curvesFollowTheirSourcesFormulas() {
        assertFollows("6061-T6", strain -> 292 + 82 * (1 - Math.exp(-17.1 * strain)));
        assertFollows("304L", strain -> 233 + 1101 * (1 - Math.exp(-1.946 * strain)));
        assertFollows("42CrMo4", strain -> 806 + 614 * Math.pow(strain, 0.168));
        assertFollows("OFHC copper", strain -> 90 + 292 * Math.pow(strain, 0.31));
    }

    @Test
    void everyEntryRunsOnEveryPath() {
        for (CatalogueEntry entry : Catalogue.ALL) {
            MaterialLaw law = entry.material().law();
            for (LoadPath path : LoadPath.values()) {
                Loading usual = Loading.usual(path, law).cycled(1);
                for (Loading loading : List.of(usual, usual.atRate(100).confinedBy(1e-3 * law.shearModulus()))) {
                    Response response = Tester.run(law, loading);
                    assertThat(response.ending())
                            .as("%s, %s", entry.name(), loading)
                            .isNotEqualTo(Response.Ending.UNSTABLE);
                    assertThat(DoubleStream.of(response.column(Measure.TRUE_STRESS))
                                    .allMatch(Double::isFinite))
                            .isTrue();
                }
            }
        }
    }

    @Test
    void dualPhaseSteelHasItsSourcesStrength() {
        Response pulled = Tester.run(Catalogue.named("DP600").material().law(), Loading.of(LoadPath.TENSION, 0.3));
        assertThat(DoubleStream.of(pulled.column(Measure.ENGINEERING_STRESS))
                        .max()
                        .orElseThrow())
                .isCloseTo(686e6, withinPercentage(0.3));
    }

    @Test
    void aFoamGivesBackItsCompressionCurve() {
        Response crushed = Tester.run(
                Catalogue.named("EPS 30").material().law(), Loading.of(LoadPath.COMPRESSION, -Math.log(0.3)));
        assertThat(crushed.last(Measure.ENGINEERING_STRESS)).isCloseTo(500e3, withinPercentage(0.5));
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
