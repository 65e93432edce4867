package dev.cliparser.help;

/** The ANSI styles of help. Only the terminal's own palette is used, so they are legible on light and dark themes. */
enum AnsiStyle {
    PLAIN(""),
    HEADING("1"),
    TYPED("36"),
    TAG("2"),
    ERROR("1;31"),
    WARNING("1;33");

    private static final String RESET = "\033[0m";

    private final String code;

    AnsiStyle(String code) {
        this.code = code;
    }

    /**
     * Writes spaces and a text. Consecutive texts of one style share one escape sequence, so that a phrase can still be
     * searched for.
     */
    void paint(String blanks, String text, boolean continued, StringBuilder out) {
        if (code.isEmpty()) {
            out.append(blanks).append(text);
        } else if (continued) {
            out.insert(out.length() - RESET.length(), blanks + text);
        } else {
            out.append(blanks)
                    .append("\033[")
                    .append(code)
                    .append('m')
                    .append(text)
                    .append(RESET);
        }
    }
}
