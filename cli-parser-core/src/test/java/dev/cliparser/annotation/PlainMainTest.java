package dev.cliparser.annotation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlainMainTest {
    static final class Main {
        public static void main(String[] args) {
            System.out.println(RecordCommand.of(RecordsPageTest.Report.class)
                    .parseOrExit(args)
                    .until());
        }
    }

    private record Run(int status, String out, String err) {}

    private static Run run(String... args) throws Exception {
        return runWith("-Xshare:auto", args);
    }

    private static Run runWith(String jvmOption, String... args) throws Exception {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                jvmOption,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        line.addAll(List.of(args));
        Process process = new ProcessBuilder(line).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err =
                new String(new BufferedInputStream(process.getErrorStream()).readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out.strip(), err);
    }

    @Test
    void aGoodLineMakesNoAnnotationProxy() throws Exception {
        Run run = runWith("-Xlog:class+load", "--since", "2024-02-01", "--until", "2024-02-02");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains(RecordCommand.class.getName()).doesNotContain("AnnotationInvocationHandler");
    }

    @Test
    void aGoodLineGivesTheRecord() throws Exception {
        Run run = run("--since", "2024-02-01", "--until", "2024-02-02");
        assertThat(run.status()).isZero();
        assertThat(run.out()).isEqualTo("2024-02-02");
    }

    @Test
    void aConstructorsRefusalEndsAsAUsageError() throws Exception {
        Run run = run("--since", "2024-02-02", "--until", "2024-02-01");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("--until", "Usage: report").doesNotContain("Exception");
    }
}
