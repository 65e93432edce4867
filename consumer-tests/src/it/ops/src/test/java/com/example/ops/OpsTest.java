package com.example.ops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpsTest {
    @TempDir
    Path folder;

    private CliTester ops;

    @BeforeEach
    void useAFolder() {
        ops = CliTester.of(OpsApp.class).env("OPS_FOLDER", folder.toString());
    }

    @Test
    void aConversation() {
        ops.run("add", "apollo", "gemini");

        CliTestResult declined = ops.answers("n").run("delete", "--project", "apollo");
        assertThat(declined.status()).isEqualTo(1);
        assertThat(declined.err()).contains("Delete apollo and all its data?");

        assertThat(ops.answers("y").run("delete", "--project", "gemini").status())
                .isZero();
        assertThat(ops.answers("artemis").run("rename", "--project", "apollo").out())
                .isEqualTo("id\t1\nname\tartemis\n");
        assertThat(ops.run("list").out()).isEqualTo("1\tartemis\n");
        assertThat(ops.run("--cli.complete", "delete", "--project", "ar").out()).isEqualTo("artemis\n");
    }

    @Test
    void someCommandsNeedNoDatabase() {
        assertThat(ops.input("s3cr3t\n").run("login", "--token-stdin").out()).contains("6 characters");
        assertThat(ops.run("ping", "--profile", "prod").out()).isEqualTo("pong from prod\n");
        assertThat(ops.run("health").out()).isEqualTo("All is well\n");
        assertThat(folder).isEmptyDirectory();
    }
}
