package dev.cliparser.processor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns one doc comment into plain descriptions. Text that must stay as it is, such as code, is first set aside, and a
 * mark stands in its place.
 */
final class Javadoc {
    private static final Pattern PARAM = Pattern.compile("(?s)@param\\s+([^\\s<]+)(.*)");
    private static final Pattern INLINE_TAG = Pattern.compile("\\{@(\\w+) ?");
    private static final Pattern PREFORMATTED = Pattern.compile("(?is)<pre\\b[^<>]*>(.*?)</pre>");

    /** A number between two characters that no text has. The first is another one for a block of lines. */
    private static final Pattern MARK = Pattern.compile("([\uFDD0\uFDD1])(\\d+)\uFDD2");

    private final List<String> aside = new ArrayList<>();
    private final UnaryOperator<String> constants;

    /** {@code constants} gives the value for the reference in a {@code @value} tag. */
    Javadoc(UnaryOperator<String> constants) {
        this.constants = constants;
    }

    /** The main text under the empty key, and each {@code @param} text under its name. */
    Map<String, String> descriptions(String comment, boolean isMarkdown) {
        String text = withoutInlineTags(isMarkdown ? Markdown.withoutCode(comment, this) : comment);
        text = replace(PREFORMATTED, text, found -> block(restored(Html.plain(found.group(1)), true)));
        Map<String, String> texts = new LinkedHashMap<>();
        String[] blocks = ("\n" + text).split("\n\\s*(?=@[a-z])", -1);
        texts.put("", blocks[0]);
        for (String block : blocks) {
            Matcher param = PARAM.matcher(block);
            if (param.matches()) {
                texts.put(param.group(1), param.group(2));
            }
        }
        texts.replaceAll((name, markup) -> plain(isMarkdown ? Markdown.withoutMarkup(markup) : markup));
        texts.values().removeIf(String::isEmpty);
        return texts;
    }

    /** Help wraps each line as a paragraph, so the lines of one are joined. */
    private String plain(String markup) {
        String flowing = Stream.of(markup.split("\n\\s*\n", -1))
                .map(paragraph -> paragraph.replaceAll("\\s+", " "))
                .collect(Collectors.joining("\n\n"));
        String text = Html.plain(flowing).replaceAll(" *\n *", "\n").replaceAll("\n{3,}", "\n\n");
        return restored(text.strip(), false);
    }

    private String withoutInlineTags(String text) {
        StringBuilder rest = new StringBuilder();
        Matcher tag = INLINE_TAG.matcher(text);
        int done = 0;
        while (tag.find(done)) {
            int end = tag.end();
            for (int depth = 1; end < text.length() && (text.charAt(end) != '}' || --depth > 0); end++) {
                depth += text.charAt(end) == '{' ? 1 : 0;
            }
            rest.append(text, done, tag.start()).append(inline(tag.group(1), text.substring(tag.end(), end)));
            done = Math.min(end + 1, text.length());
        }
        return rest.append(text, done, text.length()).toString();
    }

    private String inline(String tag, String content) {
        return switch (tag) {
            case "code", "literal" -> literal(content);
            // Its attributes end at a colon, and a comment that begins with "@" is markup.
            case "snippet" ->
                content.contains(":")
                        ? block(content.replaceFirst("^(\"[^\"]*\"|[^:\"])*+:", "")
                                .replaceAll("(?m)[ \t]*//\\s*@(highlight|replace|link|start|end)\\b.*$", ""))
                        : "";
            case "value" -> literal(constants.apply(content.strip().replaceFirst("(?s)^.*\\s", "")));
            case "link", "linkplain" -> {
                String label = content.strip().replaceFirst("^[^\\s(]*(\\([^)]*\\))?\\s*", "");
                yield label.isEmpty() ? literal(nameOf(content.strip())) : withoutInlineTags(label);
            }
            default -> withoutInlineTags(content);
        };
    }

    /** How a reference to a class or a member reads. */
    static String nameOf(String reference) {
        return reference.replaceFirst("^#", "").replace('#', '.');
    }

    String literal(String text) {
        aside.add(text);
        return "\uFDD0" + (aside.size() - 1) + "\uFDD2";
    }

    /** Sets lines aside as a paragraph. It is indented, which is how a manual tells code from prose. */
    String block(String lines) {
        aside.add(
                lines.stripTrailing().replaceFirst("^\\s*\n", "").stripIndent().replaceAll("(?m)^(?=.)", "  "));
        return "\n\n\uFDD1" + (aside.size() - 1) + "\uFDD2\n\n";
    }

    private String restored(String text, boolean keepsLines) {
        return replace(MARK, text, mark -> {
            String original = restored(aside.get(Integer.parseInt(mark.group(2))), true);
            return keepsLines || mark.group(1).equals("\uFDD1")
                    ? original
                    : original.strip().replaceAll("\\s*\n\\s*", " ");
        });
    }

    static String replace(Pattern pattern, String text, Function<MatchResult, String> replacement) {
        return pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(replacement.apply(found)));
    }
}
