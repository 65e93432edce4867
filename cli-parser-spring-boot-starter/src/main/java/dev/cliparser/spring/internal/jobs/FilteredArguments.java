package dev.cliparser.spring.internal.jobs;

import dev.cliparser.Analysis;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ApplicationArguments;

/** The application's arguments as a library that stores or logs them may see them. */
public final class FilteredArguments implements ApplicationArguments {
    private final ApplicationArguments all;
    private final List<String> nonOptions;
    private final UnaryOperator<String> mask;

    private FilteredArguments(ApplicationArguments all, List<String> nonOptions, UnaryOperator<String> mask) {
        this.all = all;
        this.nonOptions = nonOptions;
        this.mask = mask;
    }

    public static ApplicationArguments withoutSecrets(ApplicationArguments all, Analysis analysis) {
        return new FilteredArguments(
                all, all.getNonOptionArgs().stream().map(analysis::mask).toList(), analysis::mask);
    }

    static ApplicationArguments withNonOptions(ApplicationArguments all, List<String> nonOptions) {
        return new FilteredArguments(all, List.copyOf(nonOptions), UnaryOperator.identity());
    }

    @Override
    public String[] getSourceArgs() {
        return Arrays.stream(all.getSourceArgs()).map(mask).toArray(String[]::new);
    }

    @Override
    public Set<String> getOptionNames() {
        return all.getOptionNames();
    }

    @Override
    public boolean containsOption(String name) {
        return all.containsOption(name);
    }

    @Override
    public @Nullable List<String> getOptionValues(String name) {
        List<String> values = all.getOptionValues(name);
        return values == null ? null : values.stream().map(mask).toList();
    }

    @Override
    public List<String> getNonOptionArgs() {
        return nonOptions;
    }
}
