package dev.cliparser.spring;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The layers of docs/architecture.md. It stands in this module because here both jars are at hand. */
class StarterArchitectureTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.cliparser");

    private static final String ENGINE = "dev.cliparser.internal..";
    private static final String STARTER = "dev.cliparser.spring..";
    private static final String YAML = "dev.cliparser.yaml";
    private static final String RECORDS = "dev.cliparser.annotation";
    private static final String[] STAGES = {
        "..internal.scan", "..internal.match", "..internal.resolve", "..internal.report"
    };

    @Test
    void theCoreNeedsNoLibraryAndOnlyTheLoaderKnowsYaml() {
        classes()
                .that()
                .resideOutsideOfPackages(STARTER, YAML)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "dev.cliparser..", "org.jspecify..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage(STARTER)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(STARTER, "org.springframework..")
                .check(PRODUCT);
    }

    @Test
    void nothingInTheCoreKnowsAFrontEnd() {
        for (String frontEnd : List.of(YAML, RECORDS)) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(frontEnd, STARTER)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(frontEnd)
                    .check(PRODUCT);
        }
    }

    @Test
    void frontEndsAndHelpRunNoStage() {
        noClasses()
                .that()
                .resideInAnyPackage(YAML, RECORDS, "dev.cliparser.help")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(STAGES)
                .check(PRODUCT);
    }

    @Test
    void theStarterUsesOnlyTheApiAndTheTextHelpers() {
        noClasses()
                .that()
                .resideInAPackage(STARTER)
                .should()
                .dependOnClassesThat(resideInAPackage(ENGINE).and(resideOutsideOfPackage("..internal.text")))
                .check(PRODUCT);
    }

    @Test
    void dataGoesOneWay() {
        List<String> order = List.of("text", "convert", "grammar", "line", "scan", "match", "resolve", "report");
        for (int i = 0; i < order.size() - 1; i++) {
            String[] later = order.stream()
                    .skip(i + 1L)
                    .map(name -> "..internal." + name)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("..internal." + order.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(PRODUCT);
        }
        slices().matching("dev.cliparser.internal.(*)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage(ENGINE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.cliparser.help", "dev.cliparser.completion")
                .check(PRODUCT);
    }

    @Test
    void aParseNeverPrintsOrExits() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.cliparser.internal.*")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    @Test
    void noStateIsKeptBetweenRuns() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }
}
