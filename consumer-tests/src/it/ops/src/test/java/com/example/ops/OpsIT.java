package com.example.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.example.support.Finished;
import com.example.support.Java;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The installed tool, in a shell, on a database file. */
class OpsIT {
    private static final Path PREFIX = Path.of("target", "installed").toAbsolutePath();
    private static final String AOT = "JAVA_OPTS=\"$JAVA_OPTS -Dspring.aot.enabled=true\" ";

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path home) throws Exception {
        assertThat(shell("$JAVA_HOME/bin/java -jar $JAR --cli.install=" + PREFIX, home)
                        .status())
                .isZero();
        // A run without a context earns an archive, and one with a context replaces it. A Tab records none.
        shell("ops --cli.complete delete --project ''", home);
        assertThat(files(PREFIX, ".list", ".jsa")).isEmpty();

        assertThat(shell("ops ping", home)).isEqualTo(new Finished(0, "pong from home\n", ""));
        awaitArchive();
        Path archive = files(PREFIX, ".jsa").get(0);
        long light = Files.size(archive);
        assertThat(shell("ops ping", home)).isEqualTo(new Finished(0, "pong from home\n", ""));
        assertThat(files(PREFIX, ".list")).isEmpty();

        assertThat(shell("ops list", home)).isEqualTo(new Finished(0, "", ""));
        awaitArchive();
        assertThat(Files.size(archive)).isGreaterThan(2 * light);
        assertThat(files(PREFIX, ".light")).isEmpty();
    }

    private static void awaitArchive() {
        await().atMost(Duration.ofMinutes(3))
                .ignoreExceptions()
                .until(() -> files(PREFIX, ".list").isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ops --cli.complete",
                "SPRING_JPA_HIBERNATE_DDL_AUTO=create ops --cli.complete --profile everything"
                        + " --spring.main.web-application-type=servlet --spring.data.jpa.repositories.bootstrap-mode=deferred",
                AOT + "ops --cli.complete --profile everything --spring.jpa.properties.hibernate.hbm2ddl.auto=create",
                "ops --cli.complete --spring.flyway.enabled=false --spring.jpa.generate-ddl=true"
                        + " --spring.sql.init.mode=always --spring.jpa.defer-datasource-initialization=true"
            })
    void aTabLeavesAnUnmigratedDatabaseUntouched(String tab) throws Exception {
        sql("create table project (id bigint, name varchar(9), deploy_key varchar(9))");
        sql("insert into project values (1, 'apollo', ''), (2, 'gemini', '')");

        Finished finished = shell(tab + " delete --project a");

        assertThat(finished.out()).as(finished.err()).isEqualTo("apollo\n");
        assertThat(sql("show tables")).containsExactly("PROJECT");
        assertThat(sql("select name from project")).containsExactly("apollo", "gemini");
        assertThat(files(folder, ".mark")).isEmpty();
    }

    @Test
    void aTabOnAnEmptyDatabaseGivesNothingButARunStartsEverything() throws Exception {
        assertThat(shell(AOT + "ops --cli.complete --profile everything delete --project ''")
                        .out())
                .isEmpty();
        assertThat(sql("show tables")).isEmpty();

        assertThat(shell(AOT + "ops add a --profile everything -q && " + AOT
                                + "ops list --json -q --profile everything")
                        .out())
                .isEqualTo("[{\"id\":1,\"name\":\"a\"}\n]\n");
        assertThat(sql("show tables")).contains("PROJECT", "BY_LIQUIBASE", "BY_SCRIPT");
        assertThat(files(folder, "made.mark", "started.mark", "runner.mark")).hasSize(3);
        assertThat(shell(AOT + "ops ping").out()).isEqualTo("pong from home\n");
    }

    @Test
    void aTabAsksTheDatabaseOfTheProfileAndGivesUpInTime() throws Exception {
        assertThat(shell("ops --profile prod add live && ops --cli.complete --profile prod delete --project ''")
                        .out())
                .isEqualTo("live\n");
        assertThat(shell(
                        "CLI_COMPLETER_TIMEOUT=1ms ops --cli.complete --profile prod delete --project '' 2> /dev/null"))
                .isEqualTo(new Finished(1, "", ""));
    }

    @Test
    void aMillionRowsPassThroughASmallHeap() throws Exception {
        assertThat(
                        shell(
                                "set -o pipefail; JAVA_OPTS=-Xmx64m; ops ports 1000000 | tail -1; ops ports 1000000 --json | tail -2"))
                .isEqualTo(new Finished(
                        0, "999999\tlocalhost:999999\n,{\"number\":999999,\"address\":\"localhost:999999\"}\n]\n", ""));
        assertThat(shell("set -o pipefail; ops ports 2000000000 | head -1"))
                .isEqualTo(new Finished(141, "0\tlocalhost:0\n", ""));
    }

    @Test
    void aClosedPipeUndoesNoWorkAndAFailedCommitLeavesTheJsonOpen() throws Exception {
        assertThat(shell("set -o pipefail; ops seed 3 | true").status()).isEqualTo(141);
        assertThat(sql("select count(*) from project")).containsExactly("3");

        Finished tooLong = shell("ops seed 1 --json --name " + "x".repeat(300));
        assertThat(tooLong.out()).startsWith("[{").doesNotContain("]");
        assertThat(tooLong.status()).isEqualTo(1);
    }

    @Test
    void jsonNeedsJackson() throws Exception {
        Finished finished = Java.run(Java.launchWithout("jackson", OpsApp.class), "ping");

        assertThat(finished.err()).contains("@CliTool(json = true) needs Jackson");
        assertThat(finished.status()).isEqualTo(1);
    }

    @Test
    void withoutATerminal() throws Exception {
        assertThat(shell("echo s3cr3t | ops login --token-stdin").out()).isEqualTo("The token has 6 characters\n");

        Finished unconfirmed = shell("echo y | ops delete --project a");
        assertThat(unconfirmed.status()).isEqualTo(2);
        assertThat(unconfirmed.err()).contains("missing option '--yes'");
        assertThat(folder.resolve("home.mv.db")).doesNotExist();
    }

    @Test
    void onATerminal() throws Exception {
        assumeTrue(shell("script -qec true /dev/null").status() == 0);

        assertThat(shell("script -qec 'ops add apollo 日本' /dev/null").out()).contains("Adding", "100%");
        assertThat(shell("script -qec 'ops list' /dev/null").out()).isEqualTo("ID  NAME\n1   apollo\n2   日本\n");
        assertThat(shell("script -qec 'ops health' /dev/null").out()).contains("\u001b[32mwell");
        assertThat(shell("NO_COLOR=1 script -qec 'ops health' /dev/null").out()).isEqualTo("All is well\n");

        Finished declined = shell("echo | NO_COLOR=1 script -qec 'ops delete --project apollo' /dev/null");
        assertThat(declined.out()).contains("Delete apollo and all its data? [y/N] ", "ops: cancelled");
        assertThat(declined.status()).isEqualTo(1);
        assertThat(shell("echo y | script -qec 'ops delete --project apollo' /dev/null")
                        .status())
                .isZero();
        assertThat(sql("select name from project")).containsExactly("日本");
    }

    private List<String> sql(String statement) throws SQLException {
        List<String> column = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("home"), "", "");
                var query = connection.createStatement()) {
            for (ResultSet rows = query.execute(statement) ? query.getResultSet() : null;
                    rows != null && rows.next(); ) {
                column.add(rows.getString(1));
            }
        }
        return column;
    }

    private static List<Path> files(Path root, String... endings) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(file -> Stream.of(endings).anyMatch(file.toString()::endsWith))
                    .toList();
        }
    }

    private Finished shell(String script) throws Exception {
        return shell(script, folder);
    }

    private static Finished shell(String script, Path home) throws Exception {
        Path out = Files.createTempFile(Path.of("target"), "out", ".txt");
        Path err = Files.createTempFile(Path.of("target"), "err", ".txt");
        ProcessBuilder bash = new ProcessBuilder("bash", "-c", script)
                .directory(home.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        bash.environment().clear();
        bash.environment()
                .putAll(Map.of(
                        "PATH",
                        PREFIX.resolve("bin") + ":" + System.getenv("PATH"),
                        "HOME",
                        home.toString(),
                        "LC_ALL",
                        "C.UTF-8",
                        "TERM",
                        "xterm",
                        "JAR",
                        Path.of("target", "app.jar").toAbsolutePath().toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1",
                        // A busy machine must not fail the test.
                        "CLI_COMPLETER_TIMEOUT",
                        "2m"));
        Process process = bash.start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).as(script).isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return new Finished(process.exitValue(), Files.readString(out).replace("\r\n", "\n"), Files.readString(err));
    }
}
