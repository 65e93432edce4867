package dev.cliparser.help;

/**
 * The settings of a layout.
 *
 * @param indent the number of spaces before a list entry
 * @param textColumn the column at which descriptions begin, or {@link #FITTED} to derive it from the names
 */
record LayoutOptions(int width, int indent, int textColumn, boolean color) {
    static final int FITTED = -1;

    private static final int LEAST_FOR_TWO_COLUMNS = 50;

    boolean isNarrow() {
        return width < LEAST_FOR_TWO_COLUMNS;
    }
}
