package dev.cliparser.spring.internal.output;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.util.ClassUtils;

/** What results need of Jackson, whose versions 2 and 3 are both optional. It masks each {@code Secret}. */
interface Jackson {
    String write(@Nullable Object value);

    /** Gives maps, lists and scalars. */
    @Nullable
    Object read(String json);

    /** The names of a class's properties, also of those that one of its objects leaves out for being empty. */
    List<String> propertiesOf(Class<?> type);

    static boolean isPresent() {
        return has(3) || has(2);
    }

    /** The application's mapper, or else a plain one. Null without Jackson. */
    static @Nullable Jackson find(@Nullable ListableBeanFactory beans) {
        Jackson own = beans != null && has(3) ? Jackson3.ofApplication(beans) : null;
        own = own == null && beans != null && has(2) ? Jackson2.ofApplication(beans) : own;
        return own != null ? own : has(3) ? Jackson3.plain() : has(2) ? Jackson2.plain() : null;
    }

    private static boolean has(int version) {
        String name = (version == 3 ? "tools" : "com.fasterxml") + ".jackson.databind.JsonNode";
        return ClassUtils.isPresent(name, Jackson.class.getClassLoader());
    }
}
