package dev.cliparser.spring.internal.properties;

import dev.cliparser.spring.internal.support.StarterMessages;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;

/** Reads the descriptions in the metadata that Boot's configuration processor writes. */
public final class PropertyDescriptions {
    public static final String RESOURCE = "META-INF/spring-configuration-metadata.json";

    private static final Pattern NOT_YAML = Pattern.compile("\\\\(.)|[\\p{Cc}&&[^\\n]]");

    private PropertyDescriptions() {}

    /** By the property's name, from the first file that mentions the class; empty if none does. */
    static Map<String, String> of(Class<?> type) {
        Map<String, String> descriptions = new HashMap<>();
        try {
            for (URL url : Collections.list(type.getClassLoader().getResources(RESOURCE))) {
                try (InputStream in = url.openStream()) {
                    String json = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                    if (json.contains('"' + type.getName() + '"')) {
                        add(parse(json), descriptions);
                        break;
                    }
                }
            }
        } catch (IOException | YAMLException e) {
            throw StarterMessages.errorAt(RESOURCE, "properties.metadata", String.valueOf(e.getMessage()));
        }
        return descriptions;
    }

    /** Every starter has a reader for YAML, which reads JSON but for tabs, control characters and an escaped slash. */
    private static Object parse(String json) {
        String yaml = NOT_YAML.matcher(json)
                .replaceAll(
                        found -> found.group(1) == null ? " " : found.group(1).equals("/") ? "/" : "$0");
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        return new Yaml(new SafeConstructor(options)).load(yaml);
    }

    private static void add(Object metadata, Map<String, String> descriptions) {
        if (metadata instanceof Map<?, ?> root && root.get("properties") instanceof List<?> properties) {
            for (Object each : properties) {
                if (each instanceof Map<?, ?> property && property.get("description") instanceof String text) {
                    descriptions.put(String.valueOf(property.get("name")), text);
                }
            }
        }
    }
}
