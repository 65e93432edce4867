package dev.cliparser.spring.internal.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.Secret;
import dev.cliparser.spring.CliValue;
import dev.cliparser.spring.fixtures.Apps;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;

class CliValueTest {
    record Settings(
            @CliValue("title") String title,
            @CliValue("title") Optional<String> maybeTitle,
            @CliValue("title") ObjectProvider<String> laterTitle,
            @CliValue("tags") List<String> tags,
            @CliValue("limit") Long limit,
            @CliValue("token") Secret token,
            @CliValue("depth") Optional<Integer> depth) {}

    static class Decoy {
        @CliValue("debug")
        boolean debug;

        @Bean
        String title() {
            return "a bean, not a value";
        }
    }

    @Test
    void valuesArriveAsTyped() {
        String text = " ${user.home} #{1+1} \\${x} ";
        String[] args = {"--title", text, "--tags=a,b", "--tags=${x}", "--limit=7", "--token=t", "--debug", "pull"};
        try (var context = Apps.of(Settings.class, Decoy.class).with(Apps.TOOL).run(args)) {
            Settings settings = context.getBean(Settings.class);
            assertThat(settings.title()).isEqualTo(text);
            assertThat(settings.maybeTitle()).contains(text);
            assertThat(settings.laterTitle().getObject()).isEqualTo(text);
            assertThat(settings.tags()).containsExactly("a,b", "${x}");
            assertThat(settings.limit()).isEqualTo(7);
            assertThat(settings.token()).isEqualTo(Secret.of("t"));
            assertThat(settings.depth()).contains(1);
            assertThat(context.getBean(Decoy.class).debug).isTrue();
        }
    }

    @Test
    void whatWasNotGivenIsNullOrEmpty() {
        try (var context = Apps.of(Settings.class, Decoy.class).with(Apps.TOOL).run()) {
            Settings settings = context.getBean(Settings.class);
            assertThat(settings.title()).isNull();
            assertThat(settings.maybeTitle()).isEmpty();
            assertThat(settings.laterTitle().getIfAvailable()).isNull();
            assertThat(settings.tags()).isEmpty();
            assertThat(settings.depth()).isEmpty();
        }
    }

    @Lazy
    record Wrong(
            @CliValue("tagret") String typo,
            @CliValue("depth") String type,
            @CliValue("limit") int unset) {}

    @Test
    void allMistakesAreReportedEvenForBeansThatAreNotMade() {
        assertThat(Apps.of(Wrong.class).with(Apps.TOOL).mistakes())
                .contains("CliValueTest$Wrong", "Did you mean 'target'?", "its type is Integer", "Optional<Integer>");
        assertThat(Apps.of(Wrong.class).mistakes()).contains("no definition to read");
    }

    record Pusher(@CliValue("target") String target) {}

    @Test
    void aValueIsAbsentForAnotherCommandOrATerminalOption() {
        try (var other = Apps.of(Pusher.class).with(Apps.TOOL).run("pull");
                var terminal = Apps.of(Pusher.class).with(Apps.TOOL).run("--formats", "push")) {
            assertThatThrownBy(() -> other.getBean(Pusher.class)).hasMessageContainingAll("target", "'tool pull'");
            assertThatThrownBy(() -> terminal.getBean(Pusher.class)).hasMessageContaining("terminal option");
        }
    }
}
