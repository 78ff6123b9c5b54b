package org.crumple.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.jar.JarFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A build whose annotation processors did not run still passes, with every window and action missing. */
class ModulesTest {
    @ParameterizedTest
    @CsvSource({
        "branding, META-INF/generated-layer.xml",
        "casesui, META-INF/generated-layer.xml",
        "postui, META-INF/generated-layer.xml",
        "runsui, META-INF/generated-layer.xml",
        "viewport, META-INF/generated-layer.xml",
        "materialsui, META-INF/generated-layer.xml",
        "materialsui, META-INF/services/org.crumple.workbench.Inspector",
        "meshingui, META-INF/services/org.crumple.workbench.Inspector"
    })
    void aModuleHoldsItsRegistrations(String module, String entry) throws IOException {
        try (JarFile jar = new JarFile(Platform.HOME
                .resolve("crumple/modules/org-crumple-" + module + ".jar")
                .toFile())) {
            assertThat(jar.getEntry(entry)).isNotNull();
        }
    }
}
