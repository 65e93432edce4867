package dev.cliparser.spring.internal.install;

import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Wildcards;
import dev.cliparser.spring.internal.env.BuiltInNames;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.springframework.util.ReflectionUtils;

/** What the {@code .cmd} launcher starts. It calls the application's {@code main} with the arguments as they were typed. */
final class WindowsMain {
    /** The name of the one archive. Asking Java for its version would cost a batch file two more processes. */
    static final String ARCHIVE = "classes-0";

    /** Tells the launcher to hand over to {@link #COPY_SCRIPT}. */
    private static final int HAS_COPY = 217;

    private static final String COPY_SCRIPT = """
            @"%_cli_java%" %_cli_options% -cp "%_cli_temp%\\%_cli_name%.jar" dev.cliparser.spring.internal.install.WindowsMain copy\r
            @set _cli_status=%ERRORLEVEL%\r
            @rd /s /q "%_cli_temp%"\r
            @exit /b %_cli_status%\r
            """;

    private WindowsMain() {}

    public static void main(String[] args) throws Throwable {
        List<String> arguments = WindowsCommandLine.split(variable("arguments"));
        Path jar = ApplicationJar.launchedFile();
        if (args.length == 0) {
            if (changesInstallation(arguments)) {
                if (!fitsCodePage(variable("temp"))) {
                    System.err.println(
                            variable("name") + ": " + MessageFormatter.english("install.temp", variable("temp")));
                    System.exit(1);
                }
                copy(jar, Path.of(variable("temp")));
                System.exit(HAS_COPY);
            }
            System.setProperty(
                    ArchiveUpkeep.ARCHIVE, jar.resolveSibling(ARCHIVE).toString());
        }
        System.setProperty(InstalledPrefix.LAUNCHER, variable("launcher"));
        System.setProperty(Wildcards.WHOLE_ARGUMENTS, "true");
        if (isRedirected("stdout.encoding")) {
            System.setOut(inUtf8(FileDescriptor.out, "stdout.encoding"));
        }
        if (isRedirected("stderr.encoding")) {
            System.setErr(inUtf8(FileDescriptor.err, "stderr.encoding"));
            System.getProperties().putIfAbsent("CONSOLE_LOG_CHARSET", "UTF-8");
        }
        try {
            callMain(jar, arguments.toArray(new String[0]));
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** Whether {@code java.exe} can be given this as an argument. */
    static boolean fitsCodePage(String text) {
        return Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode(text);
    }

    private static String variable(String name) {
        return Objects.requireNonNullElse(System.getenv("_cli_" + name), "");
    }

    private static boolean changesInstallation(List<String> arguments) {
        for (String argument : arguments) {
            if (argument.startsWith(BuiltInNames.INSTALL) || argument.startsWith(BuiltInNames.UNINSTALL)) {
                return true;
            }
        }
        return false;
    }

    /** Windows deletes no jar that is running, and reads a batch file line by line. So copies of both take over. */
    private static void copy(Path jar, Path folder) throws IOException {
        Files.createDirectories(folder.resolve("lib"));
        for (Path library : ReleaseFolder.librariesOf(jar)) {
            if (Files.exists(library)) {
                Files.copy(
                        library,
                        folder.resolve("lib").resolve(library.getFileName()),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
        Files.writeString(folder.resolveSibling("cli-parser-copy-1.cmd"), COPY_SCRIPT);
        Files.copy(jar, folder.resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    }

    /** For a console Java reports that one's code page. Otherwise Java 17 reports none, and later ones the system's. */
    private static boolean isRedirected(String key) {
        String system = System.getProperty("native.encoding");
        return System.getProperty(key, System.getProperty("sun." + key, system)).equals(system);
    }

    /** Built as the JVM builds its own, by which the parser tells it from a stream that a test has put there. */
    private static PrintStream inUtf8(FileDescriptor descriptor, String key) {
        System.setProperty(key, "UTF-8");
        return new PrintStream(
                new BufferedOutputStream(new FileOutputStream(descriptor), 128), true, StandardCharsets.UTF_8);
    }

    /** From Java 25 on, it need not be public or static, nor have a parameter. */
    private static void callMain(Path jar, String[] arguments) throws IOException, ReflectiveOperationException {
        Class<?> type;
        try (JarFile file = new JarFile(jar.toFile())) {
            type = Class.forName(file.getManifest().getMainAttributes().getValue(Attributes.Name.MAIN_CLASS));
        }
        Method main = ReflectionUtils.findMethod(type, "main", String[].class);
        main = main != null ? main : type.getDeclaredMethod("main");
        main.setAccessible(true);
        Object receiver = Modifier.isStatic(main.getModifiers())
                ? null
                : ReflectionUtils.accessibleConstructor(type).newInstance();
        main.invoke(receiver, main.getParameterCount() == 0 ? new Object[0] : new Object[] {arguments});
    }
}
