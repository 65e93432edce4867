/** What one parse has found so far: the data that passes from stage to stage. */
@NullMarked
package dev.cliparser.internal.line;

import org.jspecify.annotations.NullMarked;
