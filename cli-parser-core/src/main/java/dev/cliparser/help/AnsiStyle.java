package dev.cliparser.help;

/** How a text looks in colour. Only the terminal's own palette is used, so it reads on light and dark themes. */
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

    /** Writes blanks and a text. One that continues a run of this style joins it, so a phrase can be searched for. */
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
