package dev.cliparser;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.cliparser.api.Layers;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The core's layers, as docs/architecture.md lists them. */
class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter().importPath("target/classes");

    private static final String ENGINE = "dev.cliparser.internal..";
    private static final String YAML = "dev.cliparser.yaml";
    private static final String RECORDS = "dev.cliparser.annotation..";

    @Test
    void onlyTheClassesForYamlAndKotlinNeedALibrary() {
        classes()
                .that()
                .resideOutsideOfPackage(YAML)
                .and()
                .haveSimpleNameNotStartingWith("Kotlin")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "dev.cliparser..", "org.jspecify..")
                .check(CORE);
    }

    @Test
    void nothingKnowsAFrontEnd() {
        for (String frontEnd : List.of(YAML, RECORDS)) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage(frontEnd)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(frontEnd)
                    .check(CORE);
        }
    }

    @Test
    void frontEndsAndHelpRunNoStage() {
        noClasses()
                .that()
                .resideInAnyPackage(YAML, RECORDS, "dev.cliparser.help")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..internal.scan", "..internal.match", "..internal.resolve", "..internal.report")
                .check(CORE);
    }

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        Layers.check(
                CORE,
                "dev.cliparser.internal",
                "text files model convert grammar compile state scan match resolve report terminal bridge");
        Layers.check(CORE, "dev.cliparser.annotation.internal", "metadata model binding definition");
    }

    @Test
    void theEngineKnowsNeitherTheApisModelNorItsOutput() {
        noClasses()
                .that()
                .resideInAPackage(ENGINE)
                .and()
                .resideOutsideOfPackage("..internal.bridge")
                .should()
                .dependOnClassesThat(belongToAnyOf(
                        Command.class,
                        Parameter.class,
                        Option.class,
                        Argument.class,
                        Values.class,
                        ParsedArguments.class,
                        Analysis.class,
                        Outcome.class))
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.cliparser.help", "dev.cliparser.completion")
                .check(CORE);
    }

    @Test
    void aParseNeverPrintsExitsOrStartsAProcess() {
        noClasses()
                .that()
                .resideInAPackage(ENGINE)
                .and()
                .resideOutsideOfPackage("..internal.terminal")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(ProcessBuilder.class)
                .check(CORE);
    }

    @Test
    void noStateIsKeptBetweenRuns() {
        fields().that().areStatic().should().beFinal().check(CORE);
    }
}
