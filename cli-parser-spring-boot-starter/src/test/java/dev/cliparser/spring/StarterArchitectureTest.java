package dev.cliparser.spring;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.cliparser.api.Layers;
import org.junit.jupiter.api.Test;

/** The starter's layers, as docs/architecture.md lists them. */
class StarterArchitectureTest {
    private static final JavaClasses STARTER = new ClassFileImporter().importPath("target/classes");

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        Layers.check(
                STARTER,
                "dev.cliparser.spring.internal",
                "support exit definition env conditions validation result startup beans handler web jobs context aot");
    }

    @Test
    void ofTheCoresInternalsItUsesOnlyTheTextHelpers() {
        noClasses()
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("dev.cliparser.internal..", "dev.cliparser.annotation.internal..")
                                .and(resideOutsideOfPackage("dev.cliparser.internal.text")))
                .check(STARTER);
    }

    @Test
    void noStateIsKeptBetweenRuns() {
        fields().that().areStatic().should().beFinal().check(STARTER);
    }
}
