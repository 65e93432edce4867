/** Reads a definition from YAML. It needs SnakeYAML on the class path. */
@NullMarked
package dev.cliparser.yaml;

import org.jspecify.annotations.NullMarked;
