package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.filters.FiltersApp;
import com.example.flux.FluxApp;
import com.example.mvc.MvcApp;
import com.example.support.Http;
import com.example.support.Java;
import java.io.IOException;
import java.net.ConnectException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GuardsIT {
    private static final List<String> SECURED = Parts.launch(MvcApp.class, Parts.MVC, Parts.SECURITY, Parts.ACTUATOR);
    private static final List<String> FILTERED = Parts.launch(FiltersApp.class, Parts.MVC);

    private final int port = Http.freePort();

    GuardsIT() throws IOException {}

    @Test
    void theCommandThatHasTheGuardIsServed() throws Exception {
        try (Java server = start(SECURED, "serve", "--realm=staff")) {
            assertThat(Http.status(port, "/admin")).isEqualTo(401);
            assertThat(server.soFar().err()).isEmpty();
        }
    }

    @Test
    void anotherCommandRunsButServesNothing() throws Exception {
        int management = Http.freePort();
        try (Java server = start(
                SECURED,
                "reindex",
                "--management.server.port=" + management,
                "--management.server.address=127.0.0.1")) {
            assertThat(Http.status(port, "/admin")).isEqualTo(503);
            assertThatThrownBy(() -> Http.status(management, "/actuator/health"))
                    .isInstanceOf(ConnectException.class);
            assertThat(server.soFar().err())
                    .hasLineCount(1)
                    .contains("'guard'", "@ConditionalOnCommand", "cli.optional-guards=guard");
        }
    }

    @Test
    void theSameHoldsForWebFlux() throws Exception {
        try (Java server = start(Parts.launch(FluxApp.class, Parts.FLUX, Parts.SECURITY), "reindex")) {
            assertThat(Http.status(port, "/admin")).isEqualTo(503);
            assertThat(server.soFar().err()).contains("'guard'");
        }
    }

    @Test
    void everyKindOfGuardCountsUntilTheAuthorWaivesIt() throws Exception {
        try (Java server = start(FILTERED, "reindex")) {
            assertThat(Http.status(port, "/admin")).isEqualTo(503);
            assertThat(server.soFar().err())
                    .endsWith("cli.optional-guards=filter,interceptor,configurer,registration\n");
        }
        try (Java server =
                start(FILTERED, "reindex", "--cli.optional-guards=filter,interceptor,configurer,registration")) {
            assertThat(Http.status(port, "/admin")).isEqualTo(200);
            assertThat(server.soFar().err()).isEmpty();
        }
    }

    @Test
    void aWarStartsWithoutArgumentsButNotWithoutItsGuard() throws Exception {
        try (Java server = new Java(Map.of(), Parts.launch(Container.class, Parts.MVC, Parts.SECURITY), "" + port)) {
            server.await("Deployed");
            assertThat(server.soFar().out()).contains("Started MvcApp");
            assertThat(Http.status(port, "/admin")).isEqualTo(503);
        }
    }

    private Java start(List<String> launch, String... args) throws Exception {
        Java server = new Java(Map.of("SERVER_PORT", "" + port), launch, args);
        try {
            server.await("Working on");
            return server;
        } catch (AssertionError e) {
            server.close();
            throw e;
        }
    }
}
