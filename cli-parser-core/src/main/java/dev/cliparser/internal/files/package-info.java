/** Opens the files of one parse, and replaces a file without ever leaving a part of it. */
@NullMarked
package dev.cliparser.internal.files;

import org.jspecify.annotations.NullMarked;
