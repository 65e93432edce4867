package dev.cliparser.yaml;

import dev.cliparser.Command;
import dev.cliparser.Match;
import dev.cliparser.Parameter;
import dev.cliparser.Synopsis;
import dev.cliparser.Syntax;
import dev.cliparser.internal.text.NearMiss;
import dev.cliparser.internal.text.Phrase;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.yaml.Key.Section;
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

/** The keys that one kind of map may hold, and the reading of such a map. */
final class Table<T> {
    static final Table<Command.Builder> ROOT = new Table<>(CommandKey.values(), Section.COMMAND, Section.ROOT);
    static final Table<Command.Builder> SUBCOMMAND = new Table<>(CommandKey.values(), Section.COMMAND);
    static final Table<Parameter.Builder<?, ?>> OPTION =
            new Table<>(ParameterKey.values(), Section.PARAMETER, Section.OPTION);
    static final Table<Parameter.Builder<?, ?>> ARGUMENT =
            new Table<>(ParameterKey.values(), Section.PARAMETER, Section.ARGUMENT);
    static final Table<Syntax> SYNTAX = new Table<>(SyntaxKey.values(), Section.SYNTAX);
    static final Table<List<Match>> MATCH = new Table<>(MatchKey.values(), Section.MATCH);
    static final Table<Synopsis> PATTERN = new Table<>(PatternKey.values(), Section.PATTERN);

    private final List<Key<T>> keys = new ArrayList<>();
    private final List<String> spellings = new ArrayList<>();
    private final Map<String, Integer> rows = new HashMap<>();

    /** The keys of the same family that belong elsewhere, such as an option's in an argument. */
    private final Map<String, Section> elsewhere = new HashMap<>();

    private Table(Key<T>[] family, Section... sections) {
        List<Section> allowed = List.of(sections);
        for (Key<T> key : family) {
            String spelling = spelling(key);
            if (allowed.contains(key.section())) {
                rows.put(Maps.relaxed(spelling), keys.size());
                keys.add(key);
                spellings.add(spelling);
            } else {
                elsewhere.put(Maps.relaxed(spelling), key.section());
            }
        }
    }

    List<Key<T>> keys() {
        return List.copyOf(keys);
    }

    static String spelling(Key<?> key) {
        return key.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Applies a map's keys in the table's order, whatever their order in the file. */
    T read(T target, Field map) {
        if (map.isUnset() || !Shape.KEYS.accepts(map)) {
            return target;
        }
        Map<String, NodeTuple> entries = map.reading.maps.entries(map, (MappingNode) map.node, true);
        Field[] fields = new Field[keys.size()];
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
            Field field = fields[row];
            if (field != null && !field.isUnset() && keys.get(row).shape().accepts(field)) {
                result = keys.get(row).apply(result, field);
            }
        }
        return result;
    }

    private void refuseKey(Field map, Map<String, NodeTuple> entries, NodeTuple entry, String previous) {
        String key = Maps.keyText(entry);
        map.reading.spend(map, 16);
        Section home = elsewhere.get(Maps.relaxed(key));
        String meant = home == null ? nearest(key) : null;
        boolean cutOff = ((MappingNode) map.node).getFlowStyle() == FlowStyle.FLOW
                && entry.getValueNode() instanceof ScalarNode value
                && value.isPlain()
                && value.getValue().isEmpty();
        Phrase phrase;
        if (cutOff && (previous.equals("default") || previous.equals("implicit"))) {
            // The "key" is then the rest of a value, which may be secret.
            phrase = new Phrase("yaml.comma-in-value", previous);
            map.child(previous, entry.getKeyNode(), entry.getValueNode()).withhold();
        } else if (home != null) {
            phrase = new Phrase("yaml.key-only-for." + Texts.shownName(home), Texts.shown(key));
        } else if (meant != null) {
            phrase = new Phrase("yaml.unknown-key", Texts.shown(key)).suggesting(meant);
        } else if (cutOff) {
            phrase = new Phrase("yaml.unknown-key-after-comma", Texts.shown(key));
        } else {
            phrase = new Phrase("yaml.unknown-key-among", Texts.shown(key), String.join(", ", spellings));
        }
        map.report(entry.getKeyNode(), phrase);
        if (meant != null && !entries.containsKey(Maps.relaxed(meant))) {
            map.child(meant, entry.getKeyNode(), entry.getValueNode()).withhold();
        }
    }

    /** Also finds {@code default} for {@code defaultValue}, and {@code commands} for {@code subcommands}. */
    private @Nullable String nearest(String key) {
        String nearest = NearMiss.of(key, spellings);
        String relaxed = Maps.relaxed(key);
        for (int row = 0; nearest == null && row < spellings.size(); row++) {
            String known = Maps.relaxed(spellings.get(row));
            nearest = relaxed.startsWith(known) || relaxed.endsWith(known) ? spellings.get(row) : null;
        }
        return nearest;
    }
}
