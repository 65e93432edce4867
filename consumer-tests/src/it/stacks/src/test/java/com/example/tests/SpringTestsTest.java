package com.example.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mockingDetails;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.EnableCli;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.SpringBootTest.WebEnvironment;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.context.bean.override.convention.TestBean;
import org.springframework.test.context.bean.override.mockito.MockitoSpyBean;

/** The build sets the variable {@code DB_URL}, as a developer's shell might. */
class SpringTestsTest {
    @CliCommand(name = "db", defaultCommand = "serve")
    record Db(
            @CliOption(env = "DB_URL", property = "db.url", global = true)
            String url,

            Action action) {}

    sealed interface Action {}

    @CliCommand(properties = "db.mode=live")
    record Serve(@CliOption(property = "db.mode") String mode) implements Action {}

    static class Handler {
        Db db;

        @CliHandler("serve")
        void serve(Db db) {
            this.db = db;
        }
    }

    @EnableCli(Db.class)
    @Import(Handler.class)
    static class App {}

    static class Empty {}

    abstract static class Base {
        @Autowired
        Handler handler;

        @Autowired
        Environment environment;

        void assertValues(String url, String mode) {
            assertThat(handler.db).isEqualTo(new Db(url, new Serve(mode)));
            assertThat(environment.getProperty("db.url")).isEqualTo(url);
            assertThat(environment.getProperty("db.mode")).isEqualTo(mode);
        }
    }

    @Nested
    @SpringBootTest(classes = App.class, webEnvironment = WebEnvironment.NONE)
    class WithoutProperties extends Base {
        @Test
        void theVariableAndTheCommandDecide() {
            assertValues("from-shell", "live");
        }
    }

    @Nested
    @SpringBootTest(classes = App.class, webEnvironment = WebEnvironment.NONE, properties = "db.url=inline")
    @TestPropertySource("/mode.properties")
    class WithProperties extends Base {
        @Test
        void theTestDecides() {
            assertValues("inline", "from-file");
        }
    }

    @Nested
    @SpringBootTest(
            classes = App.class,
            webEnvironment = WebEnvironment.NONE,
            properties = "db.url=inline",
            args = "--url=given")
    class WithArguments extends Base {
        @Test
        void anOptionStillWins() {
            assertValues("given", "live");
        }
    }

    @Nested
    @SpringBootTest(classes = App.class, webEnvironment = WebEnvironment.NONE)
    class WithDynamicProperties extends Base {
        @DynamicPropertySource
        static void container(DynamicPropertyRegistry registry) {
            registry.add("db.url", () -> "container");
        }

        @Test
        void theTestDecides() {
            assertValues("container", "live");
        }
    }

    @Nested
    @SpringBootTest(classes = Empty.class, webEnvironment = WebEnvironment.NONE)
    @Import(App.class)
    class WithAnImport extends Base {
        @Test
        void theDefinitionIsFound() {
            assertValues("from-shell", "live");
        }
    }

    @Nested
    @SpringBootTest(classes = App.class, webEnvironment = WebEnvironment.NONE)
    class WithASpy extends Base {
        @MockitoSpyBean
        Db spy;

        @Test
        void theHandlerGetsIt() {
            assertThat(mockingDetails(spy).isSpy()).isTrue();
            assertThat(handler.db).isSameAs(spy);
        }
    }

    @Nested
    @SpringBootTest(classes = App.class, webEnvironment = WebEnvironment.NONE)
    class WithATestBean extends Base {
        @TestBean
        Db db;

        static Db db() {
            return new Db("replaced", new Serve("test"));
        }

        @Test
        void theHandlerGetsIt() {
            assertThat(handler.db).isSameAs(db).isEqualTo(db());
        }
    }

    @CliCommand(name = "strict")
    record Strict(String name) {}

    @EnableCli(Strict.class)
    static class StrictApp {}

    @Nested
    @SpringBootTest(classes = StrictApp.class, webEnvironment = WebEnvironment.NONE, args = "--a.b=c")
    class WithSpringsArgumentsAlone {
        @Test
        void itStartsThoughAnOptionIsRequired(@Autowired Environment environment) {
            assertThat(environment.getProperty("a.b")).isEqualTo("c");
        }
    }
}
