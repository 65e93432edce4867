package dev.cliparser.spring;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.cliparser.Command;
import dev.cliparser.api.Layers;
import dev.cliparser.spring.internal.exit.Ending;
import org.junit.jupiter.api.Test;

/** The starter's layers, as docs/architecture.md lists them. */
class StarterArchitectureTest {
    private static final JavaClasses STARTER = new ClassFileImporter().importPath("target/classes");

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        Layers.check(
                STARTER,
                "dev.cliparser.spring.internal",
                "support properties definition env reading conditions validation result output tool exit install completion startup beans handler web jobs context aot");
    }

    @Test
    void ofTheCoresInternalsItUsesOnlyThoseExportedToIt() {
        noClasses()
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("dev.cliparser.internal..", "dev.cliparser.annotation.internal..")
                                .and(resideOutsideOfPackages(
                                        "dev.cliparser.internal.bridge",
                                        "dev.cliparser.internal.files",
                                        "dev.cliparser.internal.text",
                                        "dev.cliparser.internal.model",
                                        "dev.cliparser.internal.terminal")))
                .check(STARTER);
    }

    @Test
    void noStateIsKeptBetweenRuns() {
        fields().that().areStatic().should().beFinal().check(STARTER);
    }

    @Test
    void oneClassReadsTheCommandLine() {
        noClasses()
                .that()
                .doNotHaveSimpleName("CommandLineReader")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "parses",
                        (JavaMethodCall call) -> call.getTargetOwner().isEquivalentTo(Command.class)
                                && call.getName().matches("parse.*|analyze")))
                .check(STARTER);
    }

    @Test
    void oneClassDecidesHowARunEnds() {
        noClasses()
                .that()
                .doNotHaveSimpleName("Endings")
                .should()
                .callConstructorWhere(DescribedPredicate.describe(
                        "makes an ending",
                        (JavaConstructorCall call) -> call.getTargetOwner().isEquivalentTo(Ending.class)))
                .check(STARTER);
    }
}
