package dev.cliparser.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.demo.Home.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The class-data archive that a run leaves. Whatever happens to it, a run prints its result and nothing else. */
class ArchiveIT {
    static final String FUNCTIONS = """
            prefix=~/.local
            count() { $shell $prefix/bin/demo-app count --top 0 $TEXT; }
            archives() { find ~ -name 'classes-*' -name "*$1" | wc -l; }
            settle() { await '[ $(archives .list) = 0 ]'; }
            # Runs once, and says where Spring's classes came from.
            source_of_spring() {
              JAVA_OPTS=-Xlog:class+load:file=../loaded count
              grep -q 'SpringApplication source: shared objects file' ../loaded && echo archive || echo jars
            }
            """;

    static final String FROM_ARCHIVE = Home.COUNTED + "archive\n";
    private static final String FROM_JARS = Home.COUNTED + "jars\n";
    private static final String TWICE = "source_of_spring; settle; source_of_spring";

    private Home home;

    @BeforeEach
    void install(@TempDir Path folder) throws Exception {
        home = new Home(folder);
        home.output("umask 022; jar --cli.install");
    }

    @AfterEach
    void letTheBuilderFinish() throws Exception {
        output("settle");
    }

    @Test
    void parallelFirstRunsMakeOneArchive() throws Exception {
        assertThat(output("for _ in 1 2 3; do count & done | cat; settle; archives .jsa; archives ''"))
                .isEqualTo(Home.COUNTED.repeat(3) + "1\n4\n");
        assertThat(output("source_of_spring")).isEqualTo(FROM_ARCHIVE);
        assertThat(output("$prefix/bin/demo-app --cli.uninstall >/dev/null; ls -A"))
                .isEmpty();
    }

    @Test
    void theArchiveHasWhatJava25RecordsAsItExits() throws Exception {
        home.useJava(25);

        assertThat(output("count; settle; grep -q '^@cp ' $prefix/lib/demo-app/1/*.kept && echo linked"))
                .isEqualTo(Home.COUNTED + "linked\n");
    }

    @Test
    void helpUsageErrorsAndTabAreNotRecorded(@TempDir Path folder) throws Exception {
        assertThat(output(ProbeJar.in(folder).chosen() + """
                        jar --cli.install >/dev/null
                        $prefix/bin/demo-app --help >/dev/null
                        $prefix/bin/demo-app --cli.complete count --encoding '' >/dev/null
                        $prefix/bin/demo-app cuont 2>/dev/null || echo $?
                        # These two start Boot, and the second is refused by its handler.
                        $prefix/bin/demo-app --spring.application.name=x --help >/dev/null
                        $prefix/bin/probe --show nothing 2>/dev/null || echo $?
                        archives ''
                        """)).isEqualTo("2\n2\n0\n");
    }

    @ParameterizedTest
    @CsvSource({"busybox, 17", "busybox, 25", "bash, 25"})
    void aDamagedArchiveIsMadeAgain(String shell, int java) throws Exception {
        home.useJava(java);
        String start = home.shell(shell) + "archive=$(echo $prefix/lib/*/*/*.jsa)\n";
        output(start + "count; settle");

        assertThat(output(start + """
                        touch -r $archive ../time
                        dd if=/dev/zero of=$archive bs=1M seek=1 count=8 conv=notrunc status=none
                        touch -r ../time $archive
                        """ + TWICE)).isEqualTo(FROM_JARS + FROM_ARCHIVE);
        String objects =
                "printf XXXX | dd of=$archive bs=1 seek=$(($(wc -c <$archive) - 256000)) conv=notrunc status=none; ";
        assertThat(output(start + (java > 17 ? objects : "truncate -s 0 $archive; ") + TWICE))
                .isEqualTo(FROM_JARS + FROM_ARCHIVE);
        assertThat(output(start + "truncate -s 1000000 $archive; " + TWICE)).isEqualTo(FROM_JARS + FROM_ARCHIVE);
    }

    @Test
    void anotherPlaceJarOrJavaGetsAnotherArchive() throws Exception {
        home.useJava(17);
        output("count; settle; mv .local moved");
        String moved = "prefix=~/moved\n";

        assertThat(output(moved + TWICE)).isEqualTo(FROM_JARS + FROM_ARCHIVE);
        assertThat(output(moved + "touch -d 2020-01-01 moved/lib/*/*/lib/spring-core*; " + TWICE))
                .isEqualTo(FROM_JARS + FROM_ARCHIVE);

        home.useJava(25);
        assertThat(output(moved + """
                        touch -d 2020-01-01 moved/lib/demo-app/1/classes-11.jsa
                        # As a version manager has it.
                        mkdir -p jdk/bin
                        printf '#!/bin/sh\\nexec "%s/bin/java" "$@"\\n' "$JAVA_HOME" > jdk/bin/java
                        chmod +x jdk/bin/java
                        export JAVA_HOME=~/jdk
                        """ + TWICE)).isEqualTo(FROM_JARS + FROM_ARCHIVE);
        assertThat(output("ls moved/lib/*/1/*.jsa")).matches(".*classes-17.*\n.*classes-25.*\n");
    }

    @Test
    void optionsThatRuleOutTheArchiveDoNotHaveItMadeAgain() throws Exception {
        assertThat(output("""
                        count; settle
                        JAVA_OPTS='-XX:ObjectAlignmentInBytes=16 -Xlog:class+load:file=../loaded' count
                        grep -c 'SpringApplication source: file' ../loaded
                        archives .list; archives .jsa
                        """)).isEqualTo(Home.COUNTED.repeat(2) + "1\n0\n1\n");
    }

    @Test
    void theBuilderHoldsNoDescriptorAndOthersCanReadItsArchive() throws Exception {
        home.require("flock");

        assertThat(output("""
                        (umask 077; exec 42>../lock; flock 42; count)
                        flock --nonblock ../lock echo free
                        archives .list
                        settle
                        stat -c %a $prefix/lib/*/*/*.jsa
                        """)).isEqualTo(Home.COUNTED + "free\n1\n644\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 25})
    void buildingRunsNoneOfTheAuthorsCode(int java, @TempDir Path folder) throws Exception {
        home.useJava(java);

        assertThat(output(ProbeJar.in(folder).chosen() + """
                        jar --cli.install >/dev/null
                        $prefix/bin/probe --show lambda
                        settle
                        archives .jsa
                        cat log
                        """)).isEqualTo("1\ninitialized\nran\n");
    }

    @Test
    void aReadOnlyPrefixOnlyCostsTime() throws Exception {
        home.require("setpriv");

        Run run = home.run(FUNCTIONS + """
                chmod -R a+rX .. && chmod -R a-w $prefix
                # Root may write anywhere.
                [ $UID != 0 ] || shell='setpriv --reuid=65534 --regid=65534 --clear-groups'
                count
                $shell $prefix/bin/demo-app --cli.optimize count $TEXT || echo $?
                chmod -R u+w $prefix
                archives ''
                """);

        assertThat(run.out()).isEqualTo(Home.COUNTED + "1\n0\n");
        assertThat(run.err()).matches("demo-app: cannot optimize: .*: Permission denied\n");
    }

    private String output(String script) throws Exception {
        return home.output(FUNCTIONS + script);
    }
}
