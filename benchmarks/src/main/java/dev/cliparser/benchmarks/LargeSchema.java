package dev.cliparser.benchmarks;

import java.util.List;

/** A {@code cli.yml} of git's size: 90 commands and 855 options, each with a description. */
final class LargeSchema {
    private static final List<String> TYPES = List.of("boolean", "boolean", "string", "boolean", "int", "path");

    private LargeSchema() {}

    static String text() {
        StringBuilder yaml = new StringBuilder("name: greet\ncommands:\n");
        for (int command = 0; command < 90; command++) {
            yaml.append("""
                      command-%1$d:
                        description: Does job number %1$d on the files that are named, or else on all.
                        arguments:
                          paths: {type: path, multiple: true, required: false, description: The files to work on.}
                        options:
                    """.formatted(command));
            for (int option = 0; option < 9 + command % 2; option++) {
                yaml.append("""
                              option-%1$d:
                                names: [-%2$c, --option-%1$d]
                                type: %3$s
                                description: Changes how step %1$d of job %4$d treats the files that it finds.
                        """.formatted(option, 'i' + option, TYPES.get(option % TYPES.size()), command));
            }
        }
        return yaml.toString();
    }
}
