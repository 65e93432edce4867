package dev.cliparser.spring.internal.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.ParsedArguments;
import dev.cliparser.ValueType;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.CliExit;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.CliListener;
import dev.cliparser.spring.CommandCustomizer;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Apps;
import dev.cliparser.spring.fixtures.Output;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Period;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.io.DefaultResourceLoader;

/** Customizers, listeners, converters, the built-in options, and contexts with a parent. */
public class ExtensionsTest {
    @RegisterExtension
    final Output output = new Output();

    public static class Zones implements CommandCustomizer {
        @Override
        public void customize(Command.Builder root) {
            root.option(Option.builder("zone", ValueType.of("zone", ZoneId.class, ZoneId::of))
                    .build());
        }
    }

    static class Support implements CliListener {
        @Override
        public void onFailure(CliExit exit) {
            exit.setText(exit.text() + "Ask in #tools for help.\n");
            exit.setStatus(64);
        }
    }

    @EnableCli(customizers = Zones.class, listeners = Support.class)
    static class Early {}

    static class Diary implements CliListener {
        final List<String> entries = new ArrayList<>();

        @Override
        public void beforeParse(Command definition) {
            entries.add(definition.name());
        }

        @Override
        public void onSuccess(ParsedArguments parsed) {
            entries.add("success");
        }

        @Override
        public void onHelp(CliExit exit) {
            entries.add("help");
            exit.proceed();
        }
    }

    static class Beans {
        @Bean
        CommandCustomizer zones() {
            return new Zones();
        }

        @Bean
        Diary diary() {
            return new Diary();
        }
    }

    static final class Money {
        final int cents;

        Money(int cents) {
            this.cents = cents;
        }
    }

    @CliCommand
    record Pay(Money amount, Period every, Locale language) {}

    @EnableCli(Pay.class)
    static class Converting {
        @Bean
        Converter<String, Money> money() {
            return text -> new Money(100 * Integer.parseInt(text));
        }
    }

    @Test
    void aCustomizerAndAListenerWorkInTheEarlyStage() {
        try (ConfigurableApplicationContext context =
                Apps.of(Early.class).with(Apps.GREET).run("-n", "a", "--zone=UTC")) {
            assertThat(context.getBean(ParsedArguments.class).get("zone", ZoneId.class))
                    .isEqualTo(ZoneId.of("UTC"));
        }
        CliExitException exit = Apps.of(Early.class).with(Apps.GREET).exit();

        assertThat(exit).hasMessageEndingWith("information.\nAsk in #tools for help.\n");
        assertThat(exit.getExitCode()).isEqualTo(64);
    }

    @Test
    void aLibraryBringsItsOptionsThroughSpringFactories() throws Exception {
        try (URLClassLoader library = new URLClassLoader(
                        new URL[] {getClass().getResource("/library/")},
                        getClass().getClassLoader());
                ConfigurableApplicationContext context = new SpringApplicationBuilder(
                                new DefaultResourceLoader(library), Apps.Empty.class)
                        .properties(Apps.GREET)
                        .run("-n", "a", "--zone=UTC")) {
            assertThat(context.getBean(ParsedArguments.class).declares("zone")).isTrue();
        }
    }

    @Test
    void asBeansTheyWorkInTheContextStage() {
        assertThat(Apps.of(Beans.class).with(Apps.GREET).mistakes("-n", "a")).contains("zones", "cli.stage=context");
        try (ConfigurableApplicationContext context =
                Apps.of(Beans.class).with(Apps.GREET, "cli.stage=context").run("-n", "a", "--zone=UTC")) {
            assertThat(context.getBean(Diary.class).entries).containsExactly("greet", "success");
        }
    }

    @Test
    void aListenerCanLetStartupGoOn() {
        try (ConfigurableApplicationContext context = Apps.of(Beans.class).run("--help")) {
            assertThat(context.getBean(Diary.class).entries).containsExactly("application", "help");
        }
    }

    @Test
    void recordsUseBootsConvertersAndInTheContextStageConverterBeans() {
        try (ConfigurableApplicationContext context = Apps.of(Converting.class)
                .with("cli.stage=context")
                .run("--amount=3", "--every=1y2m", "--language=de_CH")) {
            Pay pay = context.getBean(Pay.class);

            assertThat(pay.amount().cents).isEqualTo(300);
            assertThat(pay.every()).isEqualTo(Period.of(1, 2, 0));
            assertThat(pay.language().getCountry()).isEqualTo("CH");
        }
    }

    @Test
    void explainShowsGoodAndBadLines() {
        Apps app = Apps.of().with(Apps.GREET, "cli.spring-arguments=false");

        assertThat(app.exit("-n", "Ann", "--cli.explain"))
                .hasMessageContaining("-n 'Ann'  -> name")
                .returns(0, CliExitException::getExitCode);
        assertThat(app.exit("--cli.explain=json"))
                .hasMessageStartingWith("{\"status\": \"error\"")
                .returns(2, CliExitException::getExitCode);
        assertThat(app.exit("--cli.explain=xml"))
                .hasMessageContaining("--cli.explain=text|json")
                .returns(2, CliExitException::getExitCode);
    }

    @Test
    void aMistypedBuiltInIsNoProperty() {
        Apps app = Apps.of().with(Apps.GREET);

        assertThat(app.exit("-n", "a", "--cli.explian=json"))
                .hasMessageContaining("unknown option '--cli.explian=json'");
        try (ConfigurableApplicationContext context = app.run("-n", "a", "--cli.dogma=x")) {
            assertThat(context.getEnvironment().getProperty("cli.dogma")).isEqualTo("x");
        }
    }

    static class Forgetful {
        @Bean
        String amount(Pay pay) {
            return pay.toString();
        }
    }

    @Test
    void aRecordThatWasNotEnabledNamesTheCure() {
        assertThatThrownBy(() -> Apps.of(Forgetful.class).run()).isInstanceOf(RuntimeException.class);

        assertThat(output.getAll()).contains("Put @EnableCli(Pay.class)");
    }

    @Test
    void manualsAndScriptsNeedNoGoodLine() {
        Apps app = Apps.of().with(Apps.GREET);

        assertThat(app.exit("--cli.docs=man")).hasMessageContaining(".TH").returns(0, CliExitException::getExitCode);
        assertThat(app.exit("--cli.docs=markdown")).hasMessageStartingWith("# ");
        assertThat(app.exit("--cli.completion=zsh")).hasMessageContaining("compdef greet");
        assertThat(app.exit("--cli.complete", "--na")).hasMessage("--name\n");
        assertThat(app.exit("--cli.completion"))
                .hasMessageContaining("bash|zsh|fish|powershell")
                .returns(2, CliExitException::getExitCode);
    }

    @Test
    void aBundleOnTheClassPathOverridesTexts() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {getClass().getResource("/reworded/")}, getClass().getClassLoader())) {
            SpringApplicationBuilder app = new SpringApplicationBuilder(
                            new DefaultResourceLoader(loader), Apps.Empty.class)
                    .properties(Apps.GREET);

            assertThatThrownBy(() -> app.run("--help")).hasMessageContainingAll("Aufruf: greet", "Wer's ist.");
        }
    }

    @Test
    void aChildContextTakesItsParentsParse() {
        try (ConfigurableApplicationContext child = new SpringApplicationBuilder(Apps.Empty.class)
                        .properties(Apps.GREET)
                        .child(Apps.Empty.class)
                        .run("-n", "a");
                ConfigurableApplicationContext parent = (ConfigurableApplicationContext) child.getParent()) {
            assertThat(child.getBean(ParsedArguments.class)).isSameAs(parent.getBean(ParsedArguments.class));
        }
    }
}
