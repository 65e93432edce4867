package dev.cliparser.processor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import javax.swing.text.html.parser.DTD;
import javax.swing.text.html.parser.Entity;
import javax.swing.text.html.parser.ParserDelegator;

/** Takes the HTML out of a doc comment. */
final class Html {
    private static final Pattern MARKUP = Pattern.compile("(?s)<!--.*?-->|</?([a-zA-Z]\\w*)[^<>]*>|&(#?\\w+);");

    private static final Pattern NUMBERED_LIST = Pattern.compile("(?is)<ol\\b.*?</ol>");
    private static final Pattern ITEM = Pattern.compile("(?i)<li\\b[^<>]*>\\s*");

    private static final Map<String, String> COMMON_ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", " ", "commat", "@");

    private Html() {}

    static String plain(String html) {
        String text = html.replaceAll(
                        "(?is)<a\\s[^<>]*href=[\"'](\\w+://[^\"']+)[\"'][^<>]*>(?!\\1<)(.*?)</a>", "$2 ($1)")
                .replaceAll("(?i)(<li\\b[^<>]*>)\\s*<p>", "$1");
        text = Javadoc.replace(NUMBERED_LIST, text, list -> {
            AtomicInteger number = new AtomicInteger();
            return Javadoc.replace(ITEM, list.group(), item -> "<br>" + number.incrementAndGet() + ". ");
        });
        return Javadoc.replace(
                MARKUP,
                text,
                found -> found.group(1) != null
                        ? tag(found.group(1), found.group(), html.contains("</" + found.group(1) + ">"))
                        : found.group(2) != null ? entity(found.group(2), found.group()) : "");
    }

    /** What is no known tag and is never closed stays, as {@code <file>} must. */
    private static String tag(String name, String whole, boolean isClosed) {
        boolean closes = whole.startsWith("</");
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "p", "hr", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote" -> "\n\n";
            case "table", "div" -> isClosed ? "\n\n" : whole;
            case "br" -> "\n";
            case "ul", "ol", "dl" -> closes ? "\n\n" : "";
            case "li" -> closes ? "" : "\n- ";
            case "dt", "tr" -> closes ? "" : "\n";
            case "dd", "td", "th" -> closes ? "" : " ";
            case "a", "b", "i", "u", "em", "strong", "code", "tt", "pre", "span", "sub", "sup" -> "";
            default -> isClosed ? "" : whole;
        };
    }

    private static String entity(String name, String whole) {
        if (name.matches("#(\\d{1,7}|[xX]\\p{XDigit}{1,6})")) {
            boolean isHex = !Character.isDigit(name.charAt(1));
            int code = Integer.parseInt(name.substring(isHex ? 2 : 1), isHex ? 16 : 10);
            return Character.isValidCodePoint(code) ? Character.toString(code) : whole;
        }
        return COMMON_ENTITIES.containsKey(name) ? COMMON_ENTITIES.get(name) : Named.find(name, whole);
    }

    /** The JDK's only public table of entities. A parser loads it, which few comments need. */
    private static final class Named extends ParserDelegator {
        private static final long serialVersionUID = 1;

        static String find(String name, String otherwise) {
            setDefaultDTD();
            try {
                Entity entity = DTD.getDTD("html32").getEntity(name);
                return entity != null && entity.isGeneral() ? entity.getString() : otherwise;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
