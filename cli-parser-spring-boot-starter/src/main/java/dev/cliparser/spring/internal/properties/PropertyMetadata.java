package dev.cliparser.spring.internal.properties;

import dev.cliparser.Option;
import dev.cliparser.internal.text.MessageFormatter;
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

/** Reads the descriptions and deprecations in the metadata that Boot's configuration processor writes. */
public final class PropertyMetadata {
    public static final String RESOURCE = "META-INF/spring-configuration-metadata.json";

    private static final Pattern BOOTS_JAR = Pattern.compile("/spring-boot(-autoconfigure)?-\\d[^/]*\\.jar!");
    private static final Pattern NOT_YAML = Pattern.compile("\\\\(.)|[\\p{Cc}&&[^\\n]]");

    private final Map<String, Map<?, ?>> properties = new HashMap<>();

    /** Reads the first file that mentions the class, if one does. */
    PropertyMetadata(Class<?> type, String prefix) {
        try {
            for (URL url : Collections.list(type.getClassLoader().getResources(RESOURCE))) {
                // Boot's own files are large, and tell of no other classes.
                if (BOOTS_JAR.matcher(url.getPath()).find() && !type.getName().startsWith("org.springframework.")) {
                    continue;
                }
                try (InputStream in = url.openStream()) {
                    String json = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                    if (json.contains('"' + type.getName() + '"')) {
                        add(parse(itemsWith('"' + prefix, json)));
                        break;
                    }
                }
            }
        } catch (IOException | YAMLException e) {
            throw StarterMessages.errorAt(RESOURCE, "properties.metadata", String.valueOf(e.getMessage()));
        }
    }

    void describe(String name, Option.Builder<?, ?> option) {
        Map<?, ?> property = properties.getOrDefault(name, Map.of());
        if (property.get("description") instanceof String text) {
            option.description(text);
        }
        Map<?, ?> deprecation = property.get("deprecation") instanceof Map<?, ?> given ? given : Map.of();
        if (deprecation.get("replacement") instanceof String replacement) {
            option.deprecated(MessageFormatter.english("spring.replacement", replacement));
        } else if (property.containsKey("deprecation") || Boolean.TRUE.equals(property.get("deprecated"))) {
            option.deprecated(deprecation.get("reason") instanceof String reason ? reason : "");
        }
    }

    /** Leaves the other items of the file's lists empty. Boot's own file has thousands, and YAML is slow to read. */
    private static String itemsWith(String text, String json) {
        StringBuilder kept = new StringBuilder();
        int depth = 0;
        int itemStart = 0;
        boolean inString = false;
        for (int i = 0; i < json.length(); i++) {
            char c = json.charAt(i);
            kept.append(c);
            if (inString && c == '\\' && i + 1 < json.length()) {
                kept.append(json.charAt(++i));
            } else if (c == '"') {
                inString = !inString;
            } else if (!inString && c == '{' && ++depth == 2) {
                itemStart = kept.length();
            } else if (!inString && c == '}' && depth-- == 2 && kept.indexOf(text, itemStart) < 0) {
                kept.delete(itemStart, kept.length() - 1);
            }
        }
        return kept.toString();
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

    private void add(Object metadata) {
        if (metadata instanceof Map<?, ?> root && root.get("properties") instanceof List<?> all) {
            for (Object each : all) {
                if (each instanceof Map<?, ?> property) {
                    properties.putIfAbsent(String.valueOf(property.get("name")), property);
                }
            }
        }
    }
}
