package dev.cliparser.spring.internal.output;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.cliparser.Secret;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;

/** Jackson 2, which Boot 3 has. */
final class Jackson2 implements Jackson {
    private final ObjectMapper mapper;
    private final ObjectMapper reader = new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private Jackson2(ObjectMapper own) {
        this.mapper = own.registerModule(asText(Secret.class));
    }

    static @Nullable Jackson ofApplication(ListableBeanFactory beans) {
        ObjectMapper own = beans.getBeanProvider(ObjectMapper.class).getIfUnique();
        return own != null && "JSON".equals(own.getFactory().getFormatName()) ? new Jackson2(copyOf(own)) : null;
    }

    /** The method {@code copy} fails for a subclass that does not override it. */
    private static ObjectMapper copyOf(ObjectMapper original) {
        return new ObjectMapper(original) {
            private static final long serialVersionUID = 1;
        };
    }

    /** It writes times as Boot's does, and a path as it was given. */
    static Jackson plain() {
        return new Jackson2(new ObjectMapper()
                .findAndRegisterModules()
                .registerModule(asText(Path.class))
                .disable(
                        SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
                        SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS));
    }

    private static SimpleModule asText(Class<?> type) {
        return new SimpleModule("cli-" + type.getName()).addSerializer(type, ToStringSerializer.instance);
    }

    @Override
    public String write(@Nullable Object value) {
        try {
            return mapper.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public @Nullable Object read(String json) {
        try {
            return reader.readValue(json, Object.class);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public List<String> propertiesOf(Class<?> type) {
        List<String> names = new ArrayList<>();
        try {
            mapper.acceptJsonFormatVisitor(type, new JsonFormatVisitorWrapper.Base() {
                @Override
                public JsonObjectFormatVisitor expectObjectFormat(JavaType visited) {
                    return new JsonObjectFormatVisitor.Base(getProvider()) {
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
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
        return names;
    }
}
