package dev.cliparser.spring.internal.jobs;

import dev.cliparser.Analysis;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.DefaultApplicationArguments;

/** The application's arguments as a library that stores or logs them may see them. */
public final class FilteredArguments extends DefaultApplicationArguments {
    private final List<String> nonOptions;

    private FilteredArguments(Stream<String> arguments, List<String> nonOptions) {
        // Spring would throw on these.
        super(arguments.filter(argument -> !argument.startsWith("--=")).toArray(String[]::new));
        this.nonOptions = nonOptions;
    }

    public static ApplicationArguments withoutSecrets(ApplicationArguments all, Analysis analysis) {
        return new FilteredArguments(
                Stream.of(all.getSourceArgs()).map(analysis::mask),
                all.getNonOptionArgs().stream().map(analysis::mask).toList());
    }

    static ApplicationArguments withNonOptions(ApplicationArguments all, List<String> nonOptions) {
        return new FilteredArguments(Stream.of(all.getSourceArgs()), List.copyOf(nonOptions));
    }

    @Override
    public List<String> getNonOptionArgs() {
        return nonOptions;
    }
}
