package dev.cliparser.processor;

import java.util.regex.Pattern;

/** Rewrites what is common in a Markdown doc comment, one of {@code ///} lines, as the other kind has it. */
final class Markdown {
    private static final Pattern FENCED = Pattern.compile("(?ms)^ {0,3}(`{3,}|~{3,})[^`\n]*\n(.*?)^ {0,3}\\1[`~]* *$");

    /** After an empty line. Below an item of a list, such lines would be more of that item. */
    private static final Pattern INDENTED = Pattern.compile("(?<=\n\n)(?: {4}(?![-*+] ).*(?:\n+|$))+");

    private static final Pattern SPAN_OR_ESCAPE =
            Pattern.compile("(?s)\\\\(\\p{Punct})|(?<!`)(`+)(?!`)(.+?)(?<!`)\\2(?!`)");

    /** A link to a class or a member, perhaps with a text. Other things in brackets, such as [FILE], are none. */
    private static final Pattern REFERENCE =
            Pattern.compile("(?:\\[([^]]+)])?\\[((?:[a-z]\\w*\\.)*[A-Z]\\w*[a-z][\\w.]*(?:#[^]]+)?|#[^]]+)]");

    private Markdown() {}

    static String withoutCode(String comment, Javadoc javadoc) {
        String text = Javadoc.replace(FENCED, comment, code -> javadoc.block(code.group(2)));
        text = Javadoc.replace(INDENTED, text, code -> javadoc.block(code.group()));
        return Javadoc.replace(
                SPAN_OR_ESCAPE, text, code -> javadoc.literal(code.group(1) != null ? code.group(1) : code.group(3)));
    }

    static String withoutMarkup(String markdown) {
        String text = markdown.replaceAll("(?m)^ {0,3}#{1,6} +(.*?)[ #]*$", "<p>$1<p>")
                .replaceAll("(?m)^ {0,3}(-{3,}|={3,}) *$", "<p>")
                .replaceAll("(?m)^ {0,3}> ?", "")
                .replaceAll("(?m)^ *[-*+] +", "<li>")
                .replaceAll("(?m)^ *(?=\\d+[.)] |\\|)", "<br>")
                .replaceAll("( {2,}|\\\\)\n", "<br>")
                .replaceAll("<(\\w+://[^\\s<>]+)>", "$1")
                .replaceAll("!?\\[([^]]+)]\\(((?:[^()\\s]|\\([^()\\s]*\\))*+)\\)", "<a href=\"$2\">$1</a>")
                // Emphasis begins at a word, unlike *.txt, and ends in its paragraph.
                .replaceAll(
                        "(?s)(?<![\\w*])(\\*{1,3}|_{1,3})(?=[^\\s*_./])((?:(?!\n\\s*\n).){1,300}?)(?<=[^\\s*_])\\1(?![\\w*])",
                        "$2");
        return Javadoc.replace(
                REFERENCE, text, link -> link.group(1) != null ? link.group(1) : Javadoc.nameOf(link.group(2)));
    }
}
