package dev.cliparser.internal.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds passwords and the like inside a text, such as a URL or a connection string. */
public final class Credentials {
    /** The bounds keep the search linear. */
    private static final Pattern ANY = Pattern.compile(
            // scheme://user:password@host, where a token may stand alone
            "://[^/:@\\s]{0,200}:(\\S{1,500})@|://([^/@\\s]{1,500})@"
                    // jdbc:oracle:thin:user/password@host
                    + "|jdbc:[\\w:]{1,200}/([^/\\s]\\S{0,500})@"
                    // ?password=x, ;PWD=x and secret="x"
                    + "|(?:password|passwd|pwd|passphrase|secret|token|credentials?|\\bsig|(?:api|access|account|private)[-_.]?key)\\s{0,5}=\\s{0,5}[\"']?([^\\s&;\"']+)",
            Pattern.CASE_INSENSITIVE);

    private Credentials() {}

    public static List<String> in(String text) {
        return text.contains("@") || text.contains("=")
                ? ANY.matcher(text).results().map(Credentials::secretOf).toList()
                : List.of();
    }

    private static String secretOf(MatchResult found) {
        int group = 1;
        while (found.group(group) == null) {
            group++;
        }
        return found.group(group);
    }
}
