package dev.cliparser.spring.internal.exit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cliparser.internal.text.MessageFormatter;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.UnresolvedAddressException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** The JDK's usual failures, in words that name the cause. */
class FailureTextTest {
    private static final FailureText TEXT = new FailureText(MessageFormatter.ENGLISH);

    private static String textOf(ThrowingCallable work) {
        return TEXT.of(catchThrowable(work), null);
    }

    @Test
    void aRefusedConnection() throws IOException {
        int port;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        HttpRequest request =
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port)).build();

        assertThat(textOf(() -> HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.discarding())))
                .containsIgnoringCase("refused")
                .doesNotContain("Exception");
    }

    @Test
    void anUnknownHost() {
        assertThat(TEXT.of(new UnknownHostException("db"), null)).isEqualTo("cannot find the host db");
        assertThat(TEXT.of(
                        new IllegalStateException(
                                "GET failed", new ConnectException().initCause(new UnresolvedAddressException())),
                        null))
                .isEqualTo("GET failed: cannot find the host");
    }

    @Test
    void badData() {
        assertThat(textOf(() -> StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(new byte[] {-1}))))
                .startsWith("the text has bytes that are not valid");
        assertThat(textOf(() -> StandardCharsets.US_ASCII.newEncoder().encode(CharBuffer.wrap("é"))))
                .isEqualTo("the text has a character that its encoding lacks");
        assertThat(textOf(() -> Charset.forName("klingon"))).isEqualTo("unknown encoding klingon");
        assertThat(textOf(() -> new DataInputStream(InputStream.nullInputStream()).readInt()))
                .isEqualTo("the data ends too early");
        assertThat(textOf(() -> new GZIPInputStream(new ByteArrayInputStream(new byte[9]))))
                .startsWith("damaged or no zip or gzip data");
        assertThat(textOf(() -> new CompletableFuture<>().get(0, TimeUnit.SECONDS)))
                .isEqualTo("timed out");
    }
}
