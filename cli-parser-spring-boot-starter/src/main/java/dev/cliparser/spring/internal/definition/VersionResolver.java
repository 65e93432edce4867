package dev.cliparser.spring.internal.definition;

import dev.cliparser.spring.internal.support.CliSettings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/** Works out the version of a definition that has none, or one with placeholders. */
final class VersionResolver {
    private VersionResolver() {}

    static boolean isFixed(@Nullable String declared) {
        return declared != null && !declared.contains("${");
    }

    /** The environment is null before Boot has started. */
    static @Nullable String resolve(
            @Nullable String declared, LaunchRequest launch, @Nullable Environment environment, boolean isTool) {
        if (declared == null) {
            // Boot takes the application's version from the manifest too.
            return environment == null
                    ? launch.sources().get(0).getPackage().getImplementationVersion()
                    : CliSettings.resolved(environment, "spring.application.version");
        }
        if (isFixed(declared) || environment == null) {
            return declared;
        }
        return environment.resolvePlaceholders(isTool ? withBuildInfo(declared, launch.classLoader()) : declared);
    }

    /** Resolves those placeholders that name a key of the files which a build writes. */
    private static String withBuildInfo(String version, ClassLoader loader) {
        Properties info = new Properties();
        for (String name : List.of("META-INF/build-info.properties", "git.properties")) {
            try (InputStream in = loader.getResourceAsStream(name)) {
                if (in != null) {
                    info.load(in);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        // A placeholder of any other name, and its default, are left to the environment.
        return Pattern.compile("\\$\\{([^:{}]+)(:[^{}]*)?}")
                .matcher(version)
                .replaceAll(found -> Matcher.quoteReplacement(info.getProperty(found.group(1), found.group())));
    }
}
