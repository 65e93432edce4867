package dev.cliparser.spring;

import dev.cliparser.ValueType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ResourceUtils;
import org.springframework.util.unit.DataSize;

/** Spring's own value types, for record components. */
final class BootTypes implements Function<Class<?>, @Nullable ValueType<?>> {
    private final ResourceLoader resources;

    BootTypes(ResourceLoader resources) {
        this.resources = resources;
    }

    @Override
    public @Nullable ValueType<?> apply(Class<?> type) {
        if (type == DataSize.class) {
            return ValueType.of("size", DataSize.class, DataSize::parse);
        }
        return type == Resource.class ? ValueType.of("resource", Resource.class, this::resource) : null;
    }

    /** On a command line a bare path means a file, where Spring would look on the class path. */
    private Resource resource(String text) {
        return ResourceUtils.isUrl(text) ? resources.getResource(text) : new FileSystemResource(text);
    }
}
