package dev.cliparser.spring.internal.beans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliView;
import dev.cliparser.spring.CliValue;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Apps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Primary;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;

/** Beans that need {@code save} must neither be made for {@code restore} nor get in its way. */
class UnavailableBeansTest {
    @CliCommand(name = "backup")
    record Backup(Action action) {}

    sealed interface Action {}

    record Save() implements Action {}

    record Restore() implements Action {}

    interface Task {}

    record Saver(Save save) implements Task {}

    record Restorer(Restore restore) implements Task {}

    @EnableCli(Backup.class)
    @Import({Saver.class, Restorer.class})
    static class App {}

    static class ByField {
        @Autowired
        Save save;
    }

    static class BySetter {
        @Autowired
        void use(ByField field) {}
    }

    record Product() {}

    record Follower() {}

    static class Factory {
        @Bean
        Product product(BySetter setter) {
            return new Product();
        }

        @Bean
        @DependsOn("product")
        Follower follower() {
            return new Follower();
        }
    }

    @Test
    void theyAreLazyAndSayWhyWhenUsed() {
        Class<?>[] sources = {App.class, Factory.class, BySetter.class, ByField.class};
        try (var restore = Apps.of(sources).run("restore");
                var save = Apps.of(sources).run("save")) {
            assertThat(restore.getBean(Action.class)).isEqualTo(new Restore());
            for (Class<?> type : List.of(Saver.class, ByField.class, BySetter.class, Product.class, Follower.class)) {
                assertThat(save.getBean(type)).isInstanceOf(type);
                assertThatThrownBy(() -> restore.getBean(type)).hasMessageContaining("Save is absent, because");
            }
        }
    }

    record Tolerant(
            Optional<Save> save,
            ObjectProvider<Save> provider,
            @Nullable Save nullable,
            Optional<Saver> saver,
            ObjectProvider<Saver> saverProvider,
            List<Task> tasks,
            Task task) {}

    @Test
    void theyAreAbsentWhereABeanCanDoWithout() {
        try (var context = Apps.of(App.class, Tolerant.class).run("restore")) {
            Tolerant tolerant = context.getBean(Tolerant.class);
            assertThat(tolerant.save()).isEmpty();
            assertThat(tolerant.provider().getIfAvailable()).isNull();
            assertThat(tolerant.provider().stream()).isEmpty();
            assertThat(tolerant.nullable()).isNull();
            assertThat(tolerant.saver()).isEmpty();
            assertThat(tolerant.saverProvider().getIfAvailable()).isNull();
            assertThat(tolerant.tasks()).containsExactly(new Restorer(new Restore()));
            assertThat(tolerant.task()).isInstanceOf(Restorer.class);
            assertThatThrownBy(tolerant.provider()::getObject).hasMessageContaining("this run is 'backup restore'");
            assertThatThrownBy(tolerant.saverProvider()::getObject).hasMessageContaining("Save is absent");
        }
    }

    static class Preferring {
        @Bean
        @Primary
        Task preferred(Save save) {
            return new Saver(save);
        }

        @Bean
        Product product(Task task) {
            return new Product();
        }
    }

    @Test
    void noOtherBeanStandsInForAPrimaryOne() {
        try (var context = Apps.of(App.class, Preferring.class).run("restore")) {
            assertThatThrownBy(() -> context.getBean(Product.class)).hasMessageContaining("Save is absent");
        }
    }

    static class Calls {
        final List<String> made = new ArrayList<>();
    }

    record Announcer(Saver saver, Calls calls) {
        @EventListener(ApplicationReadyEvent.class)
        void ready() {
            calls.made.add("event");
        }
    }

    static class Callbacks {
        @Bean
        CommandLineRunner saveRunner(Saver saver, Calls calls) {
            return args -> calls.made.add("save");
        }

        @Bean
        ApplicationRunner restoreRunner(Restore restore, Calls calls) {
            return args -> calls.made.add("restore");
        }

        @Bean
        ApplicationListener<ApplicationReadyEvent> listener(Save save, Calls calls) {
            return event -> calls.made.add("listener");
        }

        @Bean
        ExitCodeGenerator status(Save save) {
            return () -> 3;
        }
    }

    @Test
    void springDoesNotCallThem() {
        Class<?>[] sources = {App.class, Calls.class, Callbacks.class, Announcer.class};
        try (var restore = Apps.of(sources).run("restore");
                var save = Apps.of(sources).run("save")) {
            assertThat(restore.getBean(Calls.class).made).containsExactly("restore");
            assertThat(save.getBean(Calls.class).made).containsExactlyInAnyOrder("save", "listener", "event");
            assertThat(SpringApplication.exit(restore)).isZero();
            assertThat(SpringApplication.exit(save)).isEqualTo(3);
        }
    }

    record Dispatcher(Saver saver, Restorer restorer) implements CommandLineRunner {
        @Override
        public void run(String... args) {}
    }

    @Test
    void aRunnerThatNeedsTwoCommandsIsRefused() {
        assertThat(Apps.of(App.class, Dispatcher.class).mistakes("save"))
                .contains("would never run", "Save", "Restore");
    }

    static class BeanDefinedTool {
        @Bean
        Command tool() {
            return Command.builder("tool")
                    .command(Command.builder("push")
                            .option(Option.builder("target").required().build()))
                    .command(Command.builder("pull"))
                    .build();
        }

        @Bean
        CommandLineRunner push(Push push, Calls calls) {
            return args -> calls.made.add(push.target());
        }

        @Bean
        ApplicationListener<ApplicationReadyEvent> listener(@CliValue("target") String target, Calls calls) {
            return event -> calls.made.add("listener");
        }
    }

    @CliView("push")
    record Push(String target) {}

    @EnableCli(Push.class)
    static class ViewApp {}

    @Test
    void theSameHoldsInTheContextStage() {
        Class<?>[] sources = {ViewApp.class, Calls.class, BeanDefinedTool.class};
        try (var pull = Apps.of(sources).run("pull");
                var push = Apps.of(sources).run("push", "--target=origin")) {
            assertThat(pull.getBean(Calls.class).made).isEmpty();
            assertThat(push.getBean(Calls.class).made).containsExactly("origin", "listener");
        }
    }

    static class ProductFactory implements FactoryBean<Product> {
        ProductFactory(Save save) {}

        @Override
        public Product getObject() {
            return new Product();
        }

        @Override
        public Class<?> getObjectType() {
            return Product.class;
        }
    }

    @Service
    record Marked(Save save) implements Task {}

    @Test
    void aFactoryBeanIsLeftOutLikeAnyOther() {
        try (var restore =
                        Apps.of(App.class, ProductFactory.class, Tolerant.class).run("restore");
                var save = Apps.of(App.class, ProductFactory.class).run("save")) {
            assertThat(save.getBean(Product.class)).isEqualTo(new Product());
            assertThatThrownBy(() -> restore.getBean(Product.class)).hasMessageContaining("Save is absent");
        }
    }

    @Test
    void listingBeansPassesOverThem() {
        try (var restore = Apps.of(App.class, Marked.class).run("restore");
                var save = Apps.of(App.class, Marked.class).run("save")) {
            assertThat(save.getBeansWithAnnotation(Service.class)).hasSize(1);
            assertThat(restore.getBeansWithAnnotation(Service.class)).isEmpty();
            assertThat(restore.getBeansOfType(Task.class).values()).containsExactly(new Restorer(new Restore()));
        }
    }
}
