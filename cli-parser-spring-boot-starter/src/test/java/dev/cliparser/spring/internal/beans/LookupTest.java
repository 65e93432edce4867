package dev.cliparser.spring.internal.beans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Apps;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;

/** Looks up beans of another command by hand. It pins the names in Spring that {@code CallStack} relies on. */
class LookupTest {
    @CliCommand(name = "app")
    record Root(Action action) {}

    sealed interface Action {}

    record Save() implements Action {}

    record Load() implements Action {}

    record Idle() implements Action {}

    interface Task {}

    record Saver(Save save) implements Task {}

    interface Job {}

    record Loader(Load load) implements Task, Job {}

    record Archiver(Save save) implements Job {}

    @EnableCli(Root.class)
    @Import({Saver.class, Loader.class, Archiver.class})
    static class App {}

    @Test
    void theOtherCommandsBeanIsNoCandidate() {
        try (ConfigurableApplicationContext context = Apps.of(App.class).run("load")) {
            Loader loader = new Loader(new Load());
            ObjectProvider<Task> tasks = context.getBeanProvider(Task.class);

            assertThat(context.getBean(Task.class)).isEqualTo(loader);
            assertThat(List.of(tasks.getObject(), tasks.getIfAvailable(), tasks.getIfUnique()))
                    .containsOnly(loader);
            assertThat(tasks.stream()).containsExactly(loader);
            assertThat(tasks.orderedStream()).containsExactly(loader);
            assertThat(tasks).containsExactly(loader);
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {Saver.class, Task.class, Job.class})
    void withNoCandidateLeftThereIsNone(Class<?> type) {
        try (ConfigurableApplicationContext context = Apps.of(App.class).run("idle")) {
            ObjectProvider<?> provider = context.getBeanProvider(type);

            assertThat(provider.getIfAvailable()).isNull();
            assertThat(provider.getIfUnique()).isNull();
            assertThat(provider.stream()).isEmpty();
            assertThat(provider.orderedStream()).isEmpty();
            assertThat(context.getBeansOfType(type)).isEmpty();
            assertThatThrownBy(provider::getObject).hasMessageContaining("Save is absent");
            assertThatThrownBy(() -> context.getBean(type)).hasMessageContaining("Save is absent");
        }
    }
}
