package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.Finished;
import com.example.support.Java;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class GreetIT {
    private static final List<String> JAR = List.of("-jar", "target/app.jar");

    @Test
    void anOptionChoosesTheProfileAndTheHandlerSetsTheStatus() throws Exception {
        Finished run = Java.run(JAR, "--profile", "french", "-n", "${greeting}", "--status", "7");

        assertThat(run.out()).containsOnlyOnce("Bonjour, ${greeting}!");
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isEqualTo(7);
    }

    @Test
    void aVariableSuppliesARequiredOption() throws Exception {
        Finished run = new Java(Map.of("GREET_NAME", "Ada"), JAR).finish();

        assertThat(run.out()).contains("Hello, Ada!");
        assertThat(run.status()).isZero();
    }

    @Test
    void theVersionIsAllThatIsPrinted() throws Exception {
        assertThat(Java.run(JAR, "--version")).isEqualTo(new Finished(0, "greet 1.10\n", ""));
    }

    @Test
    void aUsageErrorIsOnStandardErrorAlone() throws Exception {
        Finished run = Java.run(JAR, "-n", "Ada", "--=x");

        assertThat(run.err()).startsWith("greet: ").contains("--=x").doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void theStarterLeavesTheBootVersionToTheApplication() throws Exception {
        try (ZipFile jar = new ZipFile("target/app.jar")) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.startsWith("BOOT-INF/lib/spring-boot")))
                    .isNotEmpty()
                    .allMatch(name -> name.endsWith("-" + System.getProperty("boot.version") + ".jar"));
        }
    }

    @Test
    void devToolsAnswersOnce() throws Exception {
        assertAnswersOnce(launchWithout("spring-cloud", "-Dspring.devtools.restart.enabled=true"), "restartedMain");
    }

    @Test
    void springCloudsBootstrapRunAnswersOnce() throws Exception {
        assertAnswersOnce(launchWithout("devtools", "-Dspring.cloud.bootstrap.enabled=true"), BootstrapMark.TEXT);
    }

    /** The mark in a good run's output shows that the tool was really at work. */
    private static void assertAnswersOnce(List<String> launch, String mark) throws Exception {
        Finished good = Java.run(launch, "-n", "Ada", "--status", "7");
        assertThat(good.out()).contains(mark).containsOnlyOnce("Hello, Ada!");
        assertThat(good.status()).as(good.toString()).isEqualTo(7);

        Finished help = Java.run(launch, "--help");
        assertThat(help.out()).containsOnlyOnce("Who to greet.");
        assertThat(help.err()).isEmpty();
        assertThat(help.status()).isZero();

        Finished bad = Java.run(launch, "-n", "Ada", "--nmae");
        assertThat(bad.err()).containsOnlyOnce("--nmae").doesNotContain("Exception");
        assertThat(bad.status()).isEqualTo(2);
    }

    private static List<String> launchWithout(String library, String property) {
        return Java.launchWithout(library, GreetApp.class, property);
    }

    @Test
    void aTrainingRunRecordsAnArchiveThatARealRunUses() throws Exception {
        Java.run(
                List.of("-Djarmode=tools", "-jar", "target/app.jar"),
                "extract",
                "--force",
                "--destination",
                "target/unpacked");
        String jar = "target/unpacked/app.jar";

        Finished training = Java.run(
                List.of("-XX:ArchiveClassesAtExit=target/app.jsa", "-Dspring.context.exit=onRefresh", "-jar", jar));
        assertThat(training.status()).as(training.toString()).isZero();

        Finished run =
                Java.run(List.of("-XX:SharedArchiveFile=target/app.jsa", "-Xshare:on", "-jar", jar), "-n", "Ada");
        assertThat(run.out()).contains("Hello, Ada!");
    }
}
