package dev.cliparser.spring;

import dev.cliparser.Values;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;

/**
 * A runner is left out when it needs another command's values. One that needs the values of two commands would be left
 * out of every run without a word, so it is refused.
 */
final class RunnerCheck {
    private RunnerCheck() {}

    static void refuseIfNeverRun(
            BeanNeeds dormant,
            String lack,
            List<BeanNeeds> all,
            BeanGraph graph,
            CliResult result,
            ValueLookup values) {
        boolean isRunner = ApplicationRunner.class.isAssignableFrom(dormant.type())
                || CommandLineRunner.class.isAssignableFrom(dormant.type());
        if (!isRunner || !excludesAllOthers(result)) {
            return;
        }
        Map<String, BeanNeeds> unseen = new HashMap<>();
        for (BeanNeeds bean : all) {
            unseen.put(bean.name(), bean);
        }
        Deque<BeanNeeds> queue = new ArrayDeque<>(List.of(dormant));
        while (!queue.isEmpty()) {
            BeanNeeds bean = queue.remove();
            for (Need need : bean.needs()) {
                String key = need.key();
                Class<?> type = need.type().toClass();
                boolean ofLastCommand =
                        key != null ? values.belongsToLastCommand(key) : result.belongsToLastCommand(type);
                if (ofLastCommand && need.isHard()) {
                    String had = key != null ? ValueLookup.nameOf(key) : type.getName();
                    throw Messages.mistake("runner.never", dormant.name(), had, lack);
                }
                List<String> suppliers = graph.suppliers(bean, need);
                BeanNeeds next = suppliers.size() == 1 ? unseen.remove(suppliers.get(0)) : null;
                if (next != null) {
                    queue.add(next);
                }
            }
        }
    }

    /** Whether no line that enters the last command could enter any command that this line did not. */
    private static boolean excludesAllOthers(CliResult result) {
        for (Values entered : result.entered()) {
            if (entered.command().chain()) {
                return false;
            }
        }
        return !result.mayBeIncomplete() && result.lastCommand().commands().isEmpty();
    }
}
