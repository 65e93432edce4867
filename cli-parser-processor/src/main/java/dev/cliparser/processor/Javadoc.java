package dev.cliparser.processor;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a record's doc comment into plain descriptions. */
final class Javadoc {
    private static final Pattern PARAM = Pattern.compile("(?s)@param\\s+([^\\s<]+)(.*)");

    /** An inline tag, which may hold one level of braces; an HTML tag; or an entity. */
    private static final Pattern MARKUP =
            Pattern.compile("\\{@(\\w+)\\s*((?:[^{}]++|\\{[^{}]*+})*+)}|</?([a-zA-Z]\\w*)[^<>]*>|&(#?\\w+);");

    private static final Pattern HTML = Pattern.compile("(?i)a|b|i|u|em|strong|code|tt|pre|span|ul|ol|sub|sup");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "nbsp", " ");

    private Javadoc() {}

    /** The main text under the empty key, and each {@code @param} text under its name. */
    static Map<String, String> descriptions(String comment) {
        Map<String, String> texts = new LinkedHashMap<>();
        String[] blocks = ("\n" + comment).split("\n\\s*(?=@[a-z])", -1);
        texts.put("", plain(blocks[0]));
        for (String block : blocks) {
            Matcher param = PARAM.matcher(block);
            if (param.matches()) {
                texts.put(param.group(1), plain(param.group(2)));
            }
        }
        texts.values().removeIf(String::isEmpty);
        return texts;
    }

    /** Help wraps each line as a paragraph, so the lines of one are joined. */
    private static String plain(String markup) {
        String flowing = Stream.of(markup.split("\n\\s*\n", -1))
                .map(paragraph -> paragraph.replaceAll("\\s+", " "))
                .collect(Collectors.joining("\n\n"));
        return MARKUP.matcher(flowing)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) != null
                                ? inline(found.group(1), found.group(2))
                                : found.group(3) != null
                                        ? html(found.group(3), found.group())
                                        : entity(found.group(4), found.group())))
                .replaceAll(" *\n *", "\n")
                .replaceAll("\n{3,}", "\n\n")
                .strip();
    }

    private static String inline(String tag, String content) {
        if (!tag.startsWith("link")) {
            return content;
        }
        String label = content.replaceFirst("^[^\\s(]*(\\([^)]*\\))?\\s*", "");
        return label.isEmpty() ? content.replaceFirst("^#", "").replace('#', '.') : label;
    }

    /** What is no known tag stays, as {@code <file>} must. */
    private static String html(String name, String whole) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "p" -> "\n\n";
            case "br" -> "\n";
            case "li" -> whole.startsWith("</") ? "" : "\n- ";
            default -> HTML.matcher(name).matches() ? "" : whole;
        };
    }

    private static String entity(String name, String whole) {
        return name.matches("#\\d{1,6}")
                ? Character.toString(Integer.parseInt(name.substring(1)))
                : ENTITIES.getOrDefault(name, whole);
    }
}
