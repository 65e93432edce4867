package dev.cliparser.spring.internal.install;

import dev.cliparser.Command;
import dev.cliparser.help.Manual;
import dev.cliparser.spring.internal.definition.ToolOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An application's man pages. Those of a tool add its further statuses and its settings file.
 *
 * @param tool null if the application is none
 */
public record ToolManual(Command root, @Nullable ToolOptions tool, int usageStatus) {

    public String page() {
        return Manual.man(root, usageStatus, statuses(), files());
    }

    public Map<String, String> pages() {
        return Manual.manPages(root, usageStatus, statuses(), files());
    }

    private Map<Integer, String> statuses() {
        Map<Integer, String> statuses = new HashMap<>();
        if (tool != null) {
            for (int status : tool.installs() ? List.of(1, 127, 130, 141, 143) : List.of(1, 130, 141, 143)) {
                statuses.put(status, root.message("manual.status." + status));
            }
        }
        return statuses;
    }

    private Map<String, String> files() {
        return tool == null
                ? Map.of()
                : Map.of("~/.config/" + root.name() + "/config.yml", root.message("manual.settings"));
    }
}
