package dev.cliparser.spring.internal.aot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.resource;

import dev.cliparser.Command;
import dev.cliparser.Converter;
import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliGroup;
import dev.cliparser.annotation.CliMatch;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.annotation.RecordCommand;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CommandCustomizer;
import dev.cliparser.spring.EnableCli;
import java.lang.reflect.Constructor;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.GeneratedFiles.Kind;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.aot.AotServices;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.javapoet.ClassName;
import org.springframework.util.ClassUtils;

class HintsTest {
    private static final String ORDER = "META-INF/cli-parser/sealed/" + Remote.class.getName();

    @CliCommand
    record Tool(Endpoint endpoint, @CliGroup List<Leg> legs, Optional<Action> action) {}

    record Endpoint(
            Map<String, Host> hosts,
            @CliOption(converter = Upper.class) String label) {}

    record Leg(
            @CliArgument(match = @CliMatch(predicate = Brief.class))
            String way) {}

    sealed interface Action {}

    sealed interface Remote extends Action {}

    @SuppressWarnings("ArrayRecordComponent") // Arrays are among the types that a component may have.
    record Add(ZoneId[] zones) implements Remote {}

    record Drop() implements Remote {}

    static final class Host {
        static Host parse(String text) {
            return new Host();
        }
    }

    static final class Upper implements Converter<String> {
        @Override
        public String convert(String text) {
            return text.toUpperCase(Locale.ROOT);
        }
    }

    static final class Brief implements Predicate<String> {
        @Override
        public boolean test(String text) {
            return text.length() < 3;
        }
    }

    static final class Footer implements CommandCustomizer {
        @Override
        public void customize(Command.Builder root) {
            root.footer("Bye.");
        }
    }

    @EnableCli(value = Tool.class, customizers = Footer.class)
    static class App {
        @CliHandler
        void add(Add add) {}
    }

    @Test
    void coversAllThatTheRecordsReach() throws Exception {
        RuntimeHints hints = hints(Map.of());

        assertThat(List.of(Tool.class, Endpoint.class, Leg.class, Add.class, Upper.class, Brief.class, Footer.class))
                .allMatch(type -> reflection()
                        .onConstructor(type.getDeclaredConstructors()[0])
                        .invoke()
                        .test(hints));
        assertThat(hints)
                .matches(reflection().onType(Remote.class))
                .matches(all -> all.reflection()
                        .getTypeHint(Endpoint.class)
                        .fields()
                        .anyMatch(field -> field.getName().equals("label")))
                .matches(reflection().onMethod(Endpoint.class, "label").invoke())
                .matches(reflection().onMethod(Host.class, "parse").invoke())
                .matches(reflection()
                        .onMethod(ZoneId.class.getMethod("of", String.class))
                        .invoke())
                .matches(reflection().onMethod(CliMatch.class, "predicate").invoke())
                .matches(reflection().onMethod(App.class, "add").invoke())
                .matches(reflection().onType(HintsTest.class).negate());
    }

    @Test
    void coversSchemasAndMessages() {
        RuntimeHints hints = hints(Map.of("cli.schema", "classpath:/schemas/tool.yml"));

        assertThat(List.of(
                        "cli.yml",
                        "cli.yaml",
                        "schemas/tool.yml",
                        "dev/cliparser/messages.properties",
                        "dev/cliparser/spring/messages.properties",
                        "dev/cliparser/spring/startup.properties"))
                .allMatch(name -> resource().forResource(name).test(hints));
        assertThat(hints)
                .matches(resource().forBundle("dev.cliparser.spring.messages"))
                .matches(resource().forResource("schemas/typo.yml").negate());
    }

    @Test
    void recordsTheOrderOfSubtypesAlsoForSeveralContexts() throws Exception {
        InMemoryGeneratedFiles files = new InMemoryGeneratedFiles();
        hints(Map.of(), files);

        assertThat(hints(Map.of(), files)).matches(resource().forResource(ORDER));
        assertThat(files.getGeneratedFileContent(Kind.RESOURCE, ORDER))
                .isEqualTo(Add.class.getName() + "\n" + Drop.class.getName() + "\n");
    }

    /** The test resources have the file in reverse, since a JVM never loses the order. */
    @Test
    void theCoreFollowsThatFileInANativeImageOnly() {
        assertThat(getClass().getResource("/" + ORDER)).isNotNull();
        assertThat(RecordCommand.of(Tool.class).command().commands())
                .extracting(Command::name)
                .containsExactly("add", "drop");
        System.setProperty("org.graalvm.nativeimage.imagecode", "runtime");
        try {
            assertThat(RecordCommand.of(Tool.class).command().commands())
                    .extracting(Command::name)
                    .containsExactly("drop", "add");
        } finally {
            System.clearProperty("org.graalvm.nativeimage.imagecode");
        }
    }

    private static RuntimeHints hints(Map<String, Object> properties) {
        return hints(properties, new InMemoryGeneratedFiles());
    }

    private static RuntimeHints hints(Map<String, Object> properties, InMemoryGeneratedFiles files) {
        // Spring 7 has renamed the class that makes names.
        Constructor<?> constructor = Stream.of(DefaultGenerationContext.class.getConstructors())
                .filter(one -> one.getParameterCount() == 2)
                .findFirst()
                .orElseThrow();
        Object names = BeanUtils.instantiateClass(
                ClassUtils.getConstructorIfAvailable(constructor.getParameterTypes()[0], ClassName.class),
                ClassName.get(App.class));
        DefaultGenerationContext generation =
                (DefaultGenerationContext) BeanUtils.instantiateClass(constructor, names, files);
        try (GenericApplicationContext context = new GenericApplicationContext()) {
            context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("test", properties));
            context.registerBean(App.class);
            context.refreshForAotProcessing(new RuntimeHints());
            // Only the starter's, so that no hint of Spring's can stand in for a missing one.
            AotServices.factories().load(BeanFactoryInitializationAotProcessor.class).stream()
                    .filter(processor -> processor.getClass().getName().startsWith("dev.cliparser."))
                    .forEach(processor -> processor
                            .processAheadOfTime(context.getBeanFactory())
                            .applyTo(generation, null));
        }
        return generation.getRuntimeHints();
    }
}
