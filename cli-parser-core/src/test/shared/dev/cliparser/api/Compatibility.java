package dev.cliparser.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Compares two texts of {@link ApiDump}. */
final class Compatibility {
    private Compatibility() {}

    /** What would break a program that was written against the released API: a lost fact, or a new duty. */
    static List<String> breaks(String released, String current) {
        Map<String, List<String>> now = factsByType(current);
        List<String> breaks = new ArrayList<>();
        factsByType(released).forEach((type, before) -> {
            List<String> after = now.get(type);
            if (after == null) {
                breaks.add(type + " is gone");
                return;
            }
            before.stream()
                    .filter(fact -> !fact.startsWith(ApiDump.DUTY) && !after.contains(fact))
                    .forEach(fact -> breaks.add(type + " lost: " + fact));
            boolean hasDuties = before.contains(ApiDump.EXTENSIBLE) || before.contains("is @interface");
            after.stream()
                    .filter(fact -> hasDuties && fact.startsWith(ApiDump.DUTY) && !before.contains(fact))
                    .forEach(fact -> breaks.add(type + " gained: " + fact));
        });
        return breaks;
    }

    private static Map<String, List<String>> factsByType(String dump) {
        Map<String, List<String>> types = new LinkedHashMap<>();
        for (String block : dump.split("\n\n", -1)) {
            List<String> lines = block.lines().map(String::strip).toList();
            if (!lines.isEmpty()) {
                types.put(lines.get(0), lines.subList(1, lines.size()));
            }
        }
        return types;
    }
}
