package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.support.Finished;
import com.example.support.Java;
import dev.cliparser.Command;
import dev.cliparser.annotation.RecordCommand;
import dev.cliparser.help.HelpFormatter;
import dev.cliparser.spring.test.CliTester;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import other.AlsoARecord;
import other.Defaults;
import other.Nested;
import other.NoDataClass;
import other.Suspending;
import other.UncheckedApp;
import other.Unsupported;
import other.Views;

class KotlinIT {
    private static final List<String> AOT = List.of("-Dspring.aot.enabled=true", "-jar", "target/app.jar");

    @Test
    void theAotProcessedJarHandlesAndValidates() throws Exception {
        assertThat(Java.run(AOT, "-l", "x", "save", "a")).isEqualTo(new Finished(0, "2 of a as x\n", ""));
        assertThat(Java.run(AOT, "list").status()).isEqualTo(3);
        assertThat(Java.run(AOT, "save", "a", "--copies=0").err())
                .startsWith("backup: invalid value '0' for '--copies'");
        assertThat(Path.of("target/classes/META-INF/cli-parser/sealed/com.example.Action"))
                .hasContent("com.example.Action$Save\ncom.example.Action$List\n");
    }

    @Test
    void helpShowsConstantDefaultsAndRunsNoCode() {
        int made = Defaults.made;

        String help =
                HelpFormatter.standard().help(RecordCommand.of(Defaults.class).command());

        assertThat(help.replaceAll("\\s+", " "))
                .contains("--name <name> [required] --big <big> [default: 5000000000] --small <small> [default: -300]")
                .contains(
                        "<boxed> [default: 7]",
                        "[default: 1.5]",
                        "[default: x]",
                        "--cache [default: true] --force --day")
                .contains("[default: monday]", "[default: 30s]", "[default: .]", "[default: a.log]", "[default: a, b]")
                .contains("--copy <copy> --home <home> --mode <mode> --token <token> -h");
        assertThat(Defaults.made).isEqualTo(made);
    }

    @Test
    void aDefaultArgumentIsTheDefault() {
        RecordCommand<Defaults> command = RecordCommand.of(Defaults.class);

        assertThat(command.parseOrExit("--name=n", "--tags=c", "--cache=false"))
                .extracting("copy", "mode", "tags", "cache", "token", "small")
                .containsExactly("n.bak", 420, List.of("c"), false, null, -300);
        assertThat(command.binder()
                        .bind(command.command().parseOrExit("--name=root"))
                        .error()
                        .text())
                .contains("invalid value 'root' for '--name': name is reserved");
        assertThat(RecordCommand.of(AlsoARecord.class).parseOrExit()).isEqualTo(new AlsoARecord(1, null));
    }

    @Test
    void sealedClassesGiveSubcommandsAndGroups() {
        RecordCommand<Nested> command = RecordCommand.of(Nested.class);

        assertThat(command.command().commands()).extracting(Command::name).containsExactly("zip", "add");
        assertThat(command.parseOrExit()).hasToString("Nested(net=Net(port=8080, host=null), source=null, step=Add)");
        assertThat(command.parseOrExit("--host=h", "--url=u", "zip", "a"))
                .hasToString("Nested(net=Net(port=8080, host=h), source=Url(url=u), step=Zip(names=[a]))");
        assertThat(command.parseOrExit("stdin", "add").getSource()).hasToString("Stdin");
    }

    @Test
    void viewsValuesAndPropertiesAreInjected() {
        assertThat(CliTester.of(Views.class)
                        .run("zip", "a", "--mail.max-delay", "2s")
                        .out())
                .contains("8080 Zip(names=[a]) PT2S\n", "Zipping(names=[a], host=nowhere) null\n");
        assertThat(CliTester.of(Views.class).run("add").out()).contains("8080 null PT0S\n");
    }

    @Test
    void whatIsUnsupportedSaysSo() throws Exception {
        assertThatThrownBy(() -> RecordCommand.of(Unsupported.class))
                .hasMessageContainingAll("Unsupported.size: a value class", "Unsupported.wait: a value class");
        assertThatThrownBy(() -> RecordCommand.of(NoDataClass.class)).hasMessageContaining("is not a data class");
        assertThat(CliTester.of(Suspending.class).run().failure().orElseThrow())
                .hasMessageContaining("cannot be a suspend function");
        assertThat(CliTester.of(UncheckedApp.class).run("--count=0").failure().orElseThrow())
                .hasMessageContaining("@field:");

        Finished run = Java.run(Java.launchWithout("kotlin-reflect", BackupKt.class), "list");
        assertThat(run.out() + run.err()).contains("Add org.jetbrains.kotlin:kotlin-reflect");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aSuspendingMainEndsAsAnyOther() throws Exception {
        List<String> launch = Java.launchWithout("nothing", Class.forName("other.SuspendingMainKt"));

        Finished help = Java.run(launch, "--help");

        assertThat(help).returns(0, Finished::status).returns("", Finished::err);
        assertThat(help.out()).startsWith("Usage: later");
        assertThat(Java.run(launch, "--nmae").status()).isEqualTo(2);
    }
}
