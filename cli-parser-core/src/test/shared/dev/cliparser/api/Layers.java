package dev.cliparser.api;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.Arrays;
import java.util.stream.Stream;

/** Checks that packages depend on each other in one direction. */
public final class Layers {
    private Layers() {}

    /** The names, parted by spaces, must be all packages below the parent. Each may use only those before it. */
    public static void check(JavaClasses code, String parent, String names) {
        String[] layers =
                Stream.of(names.split(" ", -1)).map(name -> parent + "." + name).toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(parent + ".*")
                .should()
                .resideInAnyPackage(layers)
                .check(code);
        for (int i = 0; i < layers.length - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(layers[i])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOfRange(layers, i + 1, layers.length))
                    .check(code);
        }
    }
}
