package dev.cliparser.internal.terminal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The encoding in which to write to descriptor 1 or 2. */
public final class OutputEncoding {
    private OutputEncoding() {}

    /**
     * Returns the encoding that the JVM reports for the stream. Java 17 reports one only for a terminal.
     *
     * @param otherwise the name of the encoding to use if it reports none
     */
    public static Charset of(int descriptor, String otherwise) {
        String key = descriptor == 1 ? "stdout.encoding" : "stderr.encoding";
        try {
            Charset charset = Charset.forName(System.getProperty(key, System.getProperty("sun." + key, otherwise)));
            // ASCII means that no locale was set, as in a container; the terminal is UTF-8 all the same.
            return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }
}
