package dev.cliparser.spring.internal.beans;

import dev.cliparser.spring.internal.result.BoundCommandLine;
import dev.cliparser.spring.internal.result.CliValueResolver;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;

/**
 * A runner is left out when it needs another command's values. One that needs the values of two commands would be left
 * out of every run without a word, so it is rejected.
 */
final class UnreachableRunnerCheck {
    private UnreachableRunnerCheck() {}

    static void rejectIfNeverRun(
            BeanDependencies unavailable,
            String lack,
            List<BeanDependencies> all,
            DependencyResolver graph,
            BoundCommandLine result) {
        boolean isRunner = ApplicationRunner.class.isAssignableFrom(unavailable.type())
                || CommandLineRunner.class.isAssignableFrom(unavailable.type());
        if (!isRunner || !excludesAllOthers(result)) {
            return;
        }
        Map<String, BeanDependencies> unseen = new HashMap<>();
        for (BeanDependencies bean : all) {
            unseen.put(bean.name(), bean);
        }
        Deque<BeanDependencies> queue = new ArrayDeque<>(List.of(unavailable));
        while (!queue.isEmpty()) {
            BeanDependencies bean = queue.remove();
            for (InjectionSite site : bean.sites()) {
                String key = site.key();
                Class<?> type = site.type().toClass();
                boolean ofLastCommand = key != null
                        ? new CliValueResolver(result).belongsToLastCommand(key)
                        : result.belongsToLastCommand(type);
                if (ofLastCommand && site.isRequired()) {
                    String had = key != null ? CliValueResolver.nameOf(key) : type.getName();
                    throw StarterMessages.error("runner.never", unavailable.name(), had, lack);
                }
                List<String> suppliers = graph.suppliers(bean, site);
                BeanDependencies next = suppliers.size() == 1 ? unseen.remove(suppliers.get(0)) : null;
                if (next != null) {
                    queue.add(next);
                }
            }
        }
    }

    /** Whether no command line that enters the last command could enter any command that this command line did not. */
    private static boolean excludesAllOthers(BoundCommandLine result) {
        return result.entered().stream().noneMatch(entered -> entered.command().chain())
                && !result.mayDoNothing()
                && result.lastCommand().commands().isEmpty();
    }
}
