package dev.cliparser.internal.model;

/**
 * Stands for a property that cannot be read yet, because Spring has not come so far. A property lookup throws it, and the
 * parse goes on without that value. A completer that then asks for the value gets it thrown again. It is an {@code Error}, so
 * that it passes a completer's {@code catch (Exception e)}.
 */
public final class PendingValue extends Error {
    private static final long serialVersionUID = 1;

    private volatile boolean needed;

    /** Whether it is thrown again. Otherwise the value is absent. */
    public final boolean interrupts;

    public PendingValue(boolean interrupts) {
        super(null, null, false, false);
        this.interrupts = interrupts;
    }

    /** Notes that a completer or the parser depends on the value, and returns this to be thrown. */
    public PendingValue need() {
        needed = true;
        return this;
    }

    /** It stays true even if the code that asked has caught this. */
    public boolean isNeeded() {
        return needed;
    }
}
