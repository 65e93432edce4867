package dev.cliparser.internal.model;

/** A look-up of properties whose sources do not all rank below the settings file. The Spring starter's is one. */
public interface RankedProperties {
    boolean outranksSettings(String property);
}
