package dev.cliparser.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's class-data archive. Whatever happens to it, a run prints its result and nothing else. */
class ArchiveIT {
    private static final String FUNCTIONS = """
            prefix=~/.local
            count() { $prefix/bin/demo-app count --top 0 $TEXT; }
            archives() { find ~ -name 'classes-*' -name "*$1" | wc -l; }
            settle() { await '[ $(archives .list) = 0 ]'; }
            # Runs once, and says where Spring's classes came from.
            source_of_spring() {
              JAVA_OPTS=-Xlog:class+load:file=../loaded count
              grep -q 'SpringApplication source: shared objects file' ../loaded && echo archive || echo jars
            }
            """;

    private static final String FROM_ARCHIVE = Home.COUNTED + "archive\n";
    private static final String FROM_JARS = Home.COUNTED + "jars\n";

    private Home home;

    @BeforeEach
    void install(@TempDir Path folder) throws Exception {
        home = new Home(folder);
        home.output("jar --cli.install");
    }

    @AfterEach
    void letTheLauncherFinish() throws Exception {
        output("settle");
    }

    @Test
    void parallelFirstRunsMakeOneArchive() throws Exception {
        assertThat(output("for _ in 1 2 3; do count & done | cat; settle; archives ''"))
                .isEqualTo(Home.COUNTED.repeat(3) + "2\n");
        assertThat(output("source_of_spring")).isEqualTo(FROM_ARCHIVE);
        assertThat(output("$prefix/bin/demo-app --cli.uninstall >/dev/null; ls -A"))
                .isEmpty();
    }

    @Test
    void helpAndUsageErrorsAreNotRecorded() throws Exception {
        assertThat(output("""
                        $prefix/bin/demo-app --help >/dev/null
                        $prefix/bin/demo-app cuont 2>/dev/null || echo $?
                        settle
                        archives ''
                        """)).isEqualTo("2\n0\n");
    }

    @Test
    void aTruncatedArchiveIsMadeAgain() throws Exception {
        output("count; settle; chmod u+w $prefix/lib/*/*/*.jsa; truncate -s 1000000 $prefix/lib/*/*/*.jsa");
        // The size alone must give it away, as after a copy that keeps the times.
        output("touch $prefix/lib/*/*/*.size");

        assertThat(output("source_of_spring; settle; source_of_spring")).isEqualTo(FROM_JARS + FROM_ARCHIVE);
    }

    @Test
    void anotherPlaceJarOrJavaGetsAnotherArchive() throws Exception {
        output("count; settle; mv .local moved");
        String twice = "prefix=~/moved; source_of_spring; settle; source_of_spring";

        assertThat(output(twice)).isEqualTo(FROM_JARS + FROM_ARCHIVE);
        assertThat(output("touch -d 2020-01-01 moved/lib/*/*/*.jar; " + twice)).isEqualTo(FROM_JARS + FROM_ARCHIVE);
        assertThat(output("""
                        mkdir -p jdk/bin
                        printf '#!/bin/sh\\nexec "%s/bin/java" "$@"\\n' "$JAVA_HOME" > jdk/bin/java
                        chmod +x jdk/bin/java
                        export JAVA_HOME=~/jdk
                        """ + twice)).isEqualTo(FROM_JARS + FROM_ARCHIVE);
        assertThat(output("await '[ $(archives .jsa) = 2 ]'; archives .jsa")).isEqualTo("2\n");
    }

    @Test
    void aReadOnlyPrefixOnlyCostsTime() throws Exception {
        home.require("setpriv");

        assertThat(output("""
                        chmod -R a+rX .. && chmod -R a-w $prefix
                        # Root may write anywhere.
                        [ $UID != 0 ] || user='setpriv --reuid=65534 --regid=65534 --clear-groups'
                        $user $prefix/bin/demo-app count --top 0 $TEXT
                        chmod -R u+w $prefix
                        archives ''
                        """)).isEqualTo(Home.COUNTED + "0\n");
    }

    private String output(String script) throws Exception {
        return home.output(FUNCTIONS + script);
    }
}
