package dev.cliparser.spring.internal.output;

import dev.cliparser.Secret;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Jackson 3, which Boot 4 has. */
final class Jackson3 implements Jackson {
    private final ObjectMapper mapper;
    private final ObjectMapper reader = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private Jackson3(MapperBuilder<?, ?> builder) {
        this.mapper = builder.addModule(asText(Secret.class)).build();
    }

    static @Nullable Jackson ofApplication(ListableBeanFactory beans) {
        ObjectMapper own = beans.getBeanProvider(JsonMapper.class).getIfUnique();
        own = own != null ? own : beans.getBeanProvider(ObjectMapper.class).getIfUnique();
        return own != null && "JSON".equals(own.tokenStreamFactory().getFormatName())
                ? new Jackson3(own.rebuild())
                : null;
    }

    /** It writes a path as it was given. */
    static Jackson plain() {
        return new Jackson3(JsonMapper.builder().findAndAddModules().addModule(asText(Path.class)));
    }

    private static SimpleModule asText(Class<?> type) {
        return new SimpleModule("cli-" + type.getName()).addSerializer(type, ToStringSerializer.instance);
    }

    @Override
    public String write(@Nullable Object value) {
        return mapper.writeValueAsString(value);
    }

    @Override
    public @Nullable Object read(String json) {
        return reader.readValue(json, Object.class);
    }

    @Override
    public List<String> propertiesOf(Class<?> type) {
        List<String> names = new ArrayList<>();
        mapper.acceptJsonFormatVisitor(type, new JsonFormatVisitorWrapper.Base() {
            @Override
            public JsonObjectFormatVisitor expectObjectFormat(JavaType visited) {
                return new JsonObjectFormatVisitor.Base(getContext()) {
                    @Override
                    public void property(BeanProperty property) {
                        names.add(property.getName());
                    }

                    @Override
                    public void optionalProperty(BeanProperty property) {
                        names.add(property.getName());
                    }
                };
            }
        });
        return names;
    }
}
