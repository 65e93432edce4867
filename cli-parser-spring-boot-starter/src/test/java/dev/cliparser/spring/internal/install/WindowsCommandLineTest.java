package dev.cliparser.spring.internal.install;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsCommandLineTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a  "b c" d                | [a, b c, d]
            "" x ""                   | [, x, ]
            --name="a b"c             | [--name=a bc]
            C:\\a\\\\b\\ "C:\\d e\\\\" | [C:\\a\\\\b\\, C:\\d e\\]
            a\\"b a\\\\\\"b           | [a"b, a\\"b]
            "a""b c" "open end        | [a"b c, open end]
            """)
    void splitsAsTheCRuntimeDoes(String line, String arguments) {
        assertThat(WindowsCommandLine.split(line)).hasToString(arguments);
    }
}
