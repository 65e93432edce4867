package dev.cliparser.internal.convert;

import dev.cliparser.Converter;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a constant by its shown name, its Java name or its {@code toString}, in any letter case where that is unambiguous. */
public final class EnumConverter<T extends Enum<T>> implements Converter<T> {
    private final T[] constants;
    private final List<String> javaNames = new ArrayList<>();
    private final List<String> shownNames = new ArrayList<>();

    public EnumConverter(Class<T> type) {
        this.constants = type.getEnumConstants();
        for (T constant : constants) {
            javaNames.add(constant.name());
            String shown = Texts.shownName(constant);
            // Constants that differ only in letter case keep it.
            int twin = shownNames.indexOf(shown);
            if (twin >= 0) {
                shownNames.set(twin, javaNames.get(twin));
            }
            shownNames.add(twin >= 0 ? constant.name() : shown);
        }
    }

    public List<String> shownNames() {
        return List.copyOf(shownNames);
    }

    @Override
    public T convert(String text) {
        T constant = find(text);
        if (constant == null) {
            throw new IllegalArgumentException(
                    MessageFormatter.english("value.expected", DeferredMessage.anyOf(shownNames)));
        }
        return constant;
    }

    public @Nullable T find(String text) {
        int index = ChoiceMatcher.indexOf(text, shownNames);
        if (index < 0) {
            index = ChoiceMatcher.indexOf(text, javaNames);
        }
        if (index < 0) {
            List<String> strings = new ArrayList<>();
            for (T constant : constants) {
                strings.add(String.valueOf(constant.toString()));
            }
            index = strings.indexOf(text) == strings.lastIndexOf(text) ? ChoiceMatcher.indexOf(text, strings) : -1;
        }
        return index < 0 ? null : constants[index];
    }
}
