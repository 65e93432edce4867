package dev.cliparser.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Makes a command of an example in the docs, with what the first section of the guide says is around it. */
final class ExampleProgram {
    private static final String IMPORTS = Stream.of("""
            dev.cliparser dev.cliparser.annotation dev.cliparser.help dev.cliparser.spring
            java.io java.net java.nio.charset java.nio.file java.time java.util org.slf4j
            org.springframework.beans.factory.annotation org.springframework.boot org.springframework.boot.ansi
            org.springframework.boot.autoconfigure org.springframework.boot.context.properties
            org.springframework.boot.context.properties.bind org.springframework.context.annotation
            org.springframework.core.env org.springframework.stereotype""".split("\\s", -1))
            .map(name -> "import " + name + ".*;\n")
            .collect(Collectors.joining());

    private static final String APPLICATION = """
            @SpringBootApplication @EnableCli(App.%s.class) @CliTool
            public class App {
            %s
            public static void main(String[] args) { SpringApplication.run(App.class, args); }
            }
            """;

    private ExampleProgram() {}

    /** Compiles it into {@code classes}, and writes its launcher into {@code bin}. */
    static void install(Page.Example example, Path classes, Path bin) throws IOException {
        StringBuilder java = new StringBuilder();
        StringBuilder all = new StringBuilder();
        for (Page.Block block : example.code()) {
            all.append(block.text());
            if (block.language().equals("java")) {
                java.append(block.text());
            } else {
                String name = block.text().startsWith("# ") ? first("# (.*)", block.text()) : "cli.yml";
                Files.writeString(classes.resolve(name), block.text());
            }
        }
        boolean validates = java.indexOf("@Min") >= 0;
        String source = wholeClass(java.toString());
        String main = first("public class (\\w+)", source);
        String imports = IMPORTS + (validates ? "import jakarta.validation.constraints.Min;\n" : "");
        Path file = Files.writeString(classes.resolve(main + ".java"), "package example;\n" + imports + source);
        String classPath = classPath(validates) + File.pathSeparator + classes;
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String[] options = {
            "-encoding",
            "UTF-8",
            "-parameters",
            "-proc:none",
            "-cp",
            classPath,
            "-d",
            classes.toString(),
            file.toString()
        };
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, options);
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();

        String name = first(
                "(?m)(?:@CliCommand\\(\\s*name = \"|^name: |application.name: |Command.builder\\(\")([\\w-]+)", all);
        launcher(bin.resolve(name), "-cp '" + classPath + "' example." + main);
    }

    static void launcher(Path file, String launch) throws IOException {
        Files.writeString(
                file, "#!/bin/sh\nexec java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC " + launch + " \"$@\"\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private static String wholeClass(String code) {
        if (code.contains("public class ")) {
            return code;
        }
        String record = first("record (\\w+)", code);
        boolean works = code.contains("@CliHandler") || code.contains("ApplicationRunner");
        String handler = "@CliHandler void run(" + record + " values) { System.out.println(values); }";
        return APPLICATION.formatted(record, works ? code : code + handler);
    }

    /** Without the demo's own classes and its cli.yml. A validator would slow the examples that need none. */
    private static String classPath(boolean validates) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !Path.of(entry).startsWith(Path.of("target").toAbsolutePath()))
                .filter(entry ->
                        validates || !Path.of(entry).getFileName().toString().contains("validat"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String first(String regex, CharSequence text) {
        Matcher found = Pattern.compile(regex).matcher(text);
        assertThat(found.find()).as("%s in %s", regex, text).isTrue();
        return found.group(1);
    }
}
