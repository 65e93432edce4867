package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.Finished;
import com.example.support.Java;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShopIT {
    private static final List<String> JAR = List.of("-jar", "target/app.jar");

    @TempDir
    Path directory;

    @Test
    void serveAnswersWithWhatMigrateWrote() throws Exception {
        int port;
        // A server would fail on this port, as it is taken.
        try (ServerSocket taken = takePort()) {
            port = taken.getLocalPort();
            Finished migrate =
                    Java.run(JAR, "--tenant", "acme", database(), "--server.port=" + port, "migrate", "anvil", "rope");
            assertThat(migrate.status()).as(migrate.toString()).isZero();
            assertThat(migrate.out()).doesNotContain("Tomcat", "Open on port");
        }

        try (Java server = new Java(Map.of(), JAR, "--tenant", "acme", database(), "serve", "--port", "" + port)) {
            server.await("Open on port " + port);
            HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/stock"))
                    .timeout(Duration.ofMinutes(1))
                    .build();
            HttpResponse<String> response =
                    HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
            assertThat(response.body()).isEqualTo("acme has 2 items");
        }
    }

    @Test
    void helpTouchesNeitherThePortNorTheDatabase() throws Exception {
        try (ServerSocket taken = takePort()) {
            Finished help = Java.run(JAR, database(), "serve", "--port", "" + taken.getLocalPort(), "--help");

            assertThat(help.out()).startsWith("Usage: shop serve").doesNotContain("Tomcat", "Hikari");
            assertThat(help.err()).isEmpty();
            assertThat(help.status()).isZero();
            assertThat(directory).isEmptyDirectory();
        }
    }

    private String database() {
        return "--database=jdbc:h2:file:" + directory.resolve("shop");
    }

    private static ServerSocket takePort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    }
}
