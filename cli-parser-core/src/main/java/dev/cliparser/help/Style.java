package dev.cliparser.help;

/** How a text looks in colour. Only the terminal's own palette is used, so it reads on light and dark themes. */
enum Style {
    PLAIN(""),
    HEADING("1"),
    TYPED("36"),
    TAG("2"),
    ERROR("1;31"),
    WARNING("1;33");

    private final String code;

    Style(String code) {
        this.code = code;
    }

    void paint(String text, StringBuilder out) {
        if (code.isEmpty() || text.isEmpty()) {
            out.append(text);
        } else {
            out.append("\033[").append(code).append('m').append(text).append("\033[0m");
        }
    }
}
