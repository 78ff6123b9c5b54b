package org.crumple.application;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> HEADLESS =
            packages("core material engine meshing cases results render post runs cli");
    private static final List<String> WINDOWS =
            packages("viewport meshingui materialsui casesui runsui postui branding");

    /** Each may use only those before it. */
    private static final List<String> LAYERS = Stream.of(
                    HEADLESS, packages("workbench widgets"), WINDOWS, packages("application"))
            .flatMap(List::stream)
            .toList();

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.crumple");

    @Test
    void layersUseOnlyThoseBeforeThem() {
        classes().should().resideInAnyPackage(LAYERS.toArray(String[]::new)).check(PRODUCT);
        for (int layer = 0; layer + 1 < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.subList(layer + 1, LAYERS.size()).toArray(String[]::new))
                    .check(PRODUCT);
        }
    }

    @Test
    void windowsDoNotKnowEachOther() {
        for (String module : WINDOWS) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage(module)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(module)
                    .check(PRODUCT);
        }
    }

    @Test
    void headlessModulesKnowNoWindows() {
        noClasses()
                .that()
                .resideInAnyPackage(HEADLESS.toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javax.swing..", "org.openide..", "org.netbeans..", "com.jogamp..")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.crumple.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theEngineKnowsNoFilesOrWindows() {
        noClasses()
                .that()
                .resideInAPackage("org.crumple.engine..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "(java\\.nio\\.(file|channels)|java\\.awt|javax\\.swing|org\\.crumple\\.core\\.io)\\..*|java\\.io\\.\\w*File\\w*")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.crumple.cli..", "org.crumple.application..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(PRODUCT);
    }

    private static List<String> packages(String names) {
        return Stream.of(names.split(" "))
                .map(name -> "org.crumple." + name + "..")
                .toList();
    }
}
