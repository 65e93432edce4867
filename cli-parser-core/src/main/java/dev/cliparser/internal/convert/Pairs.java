package dev.cliparser.internal.convert;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The value of a {@code map} parameter, in which a key's last value wins. It also keeps every pair in the order given,
 * for a record that converts the keys or gathers each key's values.
 */
public final class Pairs extends AbstractMap<String, Object> implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient Map<String, Object> last = new LinkedHashMap<>();
    private final transient List<Map.Entry<String, Object>> all = new ArrayList<>();

    void add(String key, Object value) {
        last.put(key, value);
        all.add(Map.entry(key, value));
    }

    public List<Map.Entry<String, Object>> all() {
        return Collections.unmodifiableList(all);
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        return Collections.unmodifiableMap(last).entrySet();
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return last.get(key);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return last.containsKey(key);
    }

    /** It is serialized as a plain map. */
    private Object writeReplace() {
        return Collections.unmodifiableMap(last);
    }
}
