package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.Finished;
import com.example.support.Java;
import java.io.File;
import java.util.List;
import org.junit.jupiter.api.Test;

class CopyIT {
    private static final String CORE = Java.classPathWithout("app.jar").stream()
            .filter(entry -> new File(entry).getName().startsWith("cli-parser-core"))
            .findFirst()
            .orElseThrow();
    private static final List<String> MODULE = List.of(
            "--module-path",
            "target/app.jar" + File.pathSeparator + CORE,
            "--module",
            "com.example.copy/com.example.Copy");

    @Test
    void fillsARecordWithOnlyTheCoreOnTheModulePath() throws Exception {
        assertThat(Java.run(MODULE, "--force", "a", "--owner", "ada", "b"))
                .isEqualTo(new Finished(
                        0,
                        "module dev.cliparser: Copy[force=true, owner=Optional[Owner[name=ada]], files=[a, b]]\n",
                        ""));
    }

    @Test
    void findsItsMessagesAndTheJavadocInsideModules() throws Exception {
        Finished help = Java.run(MODULE, "--help");
        assertThat(help.out()).contains("Usage: copy", "Copies files.", "Overwrite what is there.");
        assertThat(help.status()).isZero();

        Finished bad = Java.run(MODULE, "--froce");
        assertThat(bad.err()).contains("unknown option '--froce'", "--force");
        assertThat(bad.status()).isEqualTo(2);
    }

    @Test
    void theCoreBringsNoOtherLibrary() {
        assertThat(Java.classPathWithout("app.jar").stream().map(entry -> new File(entry).getName()))
                .noneMatch(name -> name.matches("(spring|snakeyaml|jspecify).*"));
    }
}
