/** A command-line parser with no required dependency. Start at {@link dev.cliparser.Command}. */
@SuppressWarnings("module") // The starter is built after this module.
module dev.cliparser {
    requires static kotlin.reflect;
    requires static org.jspecify;
    requires static org.yaml.snakeyaml;

    exports dev.cliparser;
    exports dev.cliparser.annotation;
    exports dev.cliparser.completion;
    exports dev.cliparser.help;
    exports dev.cliparser.yaml;
    exports dev.cliparser.internal.bridge to
            dev.cliparser.spring;
    exports dev.cliparser.internal.files to
            dev.cliparser.spring;
    exports dev.cliparser.internal.model to
            dev.cliparser.spring;
    exports dev.cliparser.internal.terminal to
            dev.cliparser.spring;
    exports dev.cliparser.internal.text to
            dev.cliparser.spring;
}
