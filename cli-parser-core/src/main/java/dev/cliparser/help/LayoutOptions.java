package dev.cliparser.help;

/**
 * The measures of a layout.
 *
 * @param indent the blanks before an entry of a list
 * @param textColumn the column at which descriptions begin, or {@link #FITTED}
 */
record LayoutOptions(int width, int indent, int textColumn, boolean color) {
    static final int FITTED = -1;

    private static final int LEAST_FOR_TWO_COLUMNS = 50;

    boolean isNarrow() {
        return width < LEAST_FOR_TWO_COLUMNS;
    }
}
