package dev.cliparser.yaml;

import dev.cliparser.Command;
import dev.cliparser.Match;
import dev.cliparser.Parameter;
import dev.cliparser.Synopsis;
import dev.cliparser.Syntax;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Suggestions;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.yaml.SchemaKey.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** The keys that one kind of YAML map may have, and the code that reads such a map. */
final class KeyTable<T> {
    static final KeyTable<Command.Builder> ROOT = new KeyTable<>(CommandKey.values(), Section.COMMAND, Section.ROOT);
    static final KeyTable<Command.Builder> SUBCOMMAND = new KeyTable<>(CommandKey.values(), Section.COMMAND);
    static final KeyTable<Parameter.Builder<?, ?>> OPTION =
            new KeyTable<>(ParameterKey.values(), Section.PARAMETER, Section.OPTION);
    static final KeyTable<Parameter.Builder<?, ?>> ARGUMENT =
            new KeyTable<>(ParameterKey.values(), Section.PARAMETER, Section.ARGUMENT);
    static final KeyTable<Syntax> SYNTAX = new KeyTable<>(SyntaxKey.values(), Section.SYNTAX);
    static final KeyTable<List<Match>> MATCH = new KeyTable<>(MatchKey.values(), Section.MATCH);
    static final KeyTable<Synopsis> PATTERN = new KeyTable<>(PatternKey.values(), Section.PATTERN);

    private final List<SchemaKey<T>> keys = new ArrayList<>();
    private final List<String> spellings = new ArrayList<>();
    private final Map<String, Integer> rows = new HashMap<>();

    /** The keys of the same enum that are not allowed here, such as an option's keys in an argument. */
    private final Map<String, Section> elsewhere = new HashMap<>();

    private KeyTable(SchemaKey<T>[] family, Section... sections) {
        List<Section> allowed = List.of(sections);
        for (SchemaKey<T> key : family) {
            String spelling = spelling(key);
            if (allowed.contains(key.section())) {
                rows.put(MappingResolver.relaxed(spelling), keys.size());
                keys.add(key);
                spellings.add(spelling);
            } else {
                elsewhere.put(MappingResolver.relaxed(spelling), key.section());
            }
        }
    }

    List<SchemaKey<T>> keys() {
        return List.copyOf(keys);
    }

    static String spelling(SchemaKey<?> key) {
        return key.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Applies a map's keys in the table's order, whatever their order in the file. */
    T read(T target, SchemaField map) {
        if (map.isUnset() || !ValueKind.KEYS.accepts(map)) {
            return target;
        }
        Map<String, NodeTuple> entries = map.context.maps.entries(map, (MappingNode) map.node, true);
        SchemaField[] fields = new SchemaField[keys.size()];
        String previous = "";
        for (Map.Entry<String, NodeTuple> entry : entries.entrySet()) {
            NodeTuple tuple = entry.getValue();
            Integer row = rows.get(entry.getKey());
            if (row == null) {
                refuseKey(map, entries, tuple, previous);
            } else {
                previous = spellings.get(row);
                fields[row] = map.child(previous, tuple.getKeyNode(), tuple.getValueNode());
            }
        }
        T result = target;
        for (int row = 0; row < fields.length; row++) {
            SchemaField field = fields[row];
            if (field != null && !field.isUnset() && keys.get(row).kind().accepts(field)) {
                result = keys.get(row).apply(result, field);
            }
        }
        return result;
    }

    private void refuseKey(SchemaField map, Map<String, NodeTuple> entries, NodeTuple entry, String previous) {
        String key = MappingResolver.keyText(entry);
        map.context.spend(map, 16);
        Section home = elsewhere.get(MappingResolver.relaxed(key));
        String meant = home == null ? nearest(key) : null;
        boolean cutOff = ((MappingNode) map.node).getFlowStyle() == FlowStyle.FLOW
                && entry.getValueNode() instanceof ScalarNode value
                && value.isPlain()
                && value.getValue().isEmpty();
        DeferredMessage phrase;
        if (cutOff && (previous.equals("default") || previous.equals("implicit"))) {
            // The "key" is then the rest of a value, which may be secret.
            phrase = new DeferredMessage("yaml.comma-in-value", previous);
            map.child(previous, entry.getKeyNode(), entry.getValueNode()).withhold();
        } else if (home != null) {
            phrase = new DeferredMessage("yaml.key-only-for." + Texts.shownName(home), Texts.shown(key));
        } else if (meant != null) {
            phrase = new DeferredMessage("yaml.unknown-key", Texts.shown(key)).suggesting(meant);
        } else if (cutOff) {
            phrase = new DeferredMessage("yaml.unknown-key-after-comma", Texts.shown(key));
        } else {
            phrase = new DeferredMessage("yaml.unknown-key-among", Texts.shown(key), String.join(", ", spellings));
        }
        map.report(entry.getKeyNode(), phrase);
        if (meant != null && !entries.containsKey(MappingResolver.relaxed(meant))) {
            map.child(meant, entry.getKeyNode(), entry.getValueNode()).withhold();
        }
    }

    /** Also finds {@code default} for {@code defaultValue}, and {@code commands} for {@code subcommands}. */
    private @Nullable String nearest(String key) {
        String nearest = Suggestions.of(key, spellings);
        String relaxed = MappingResolver.relaxed(key);
        for (int row = 0; nearest == null && row < spellings.size(); row++) {
            String known = MappingResolver.relaxed(spellings.get(row));
            nearest = relaxed.startsWith(known) || relaxed.endsWith(known) ? spellings.get(row) : null;
        }
        return nearest;
    }
}
