package dev.cliparser.demo;

import dev.cliparser.OutputFile;
import dev.cliparser.annotation.CliView;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/** The values of {@code count}. */
@CliView("count")
record CountOptions(int top, Charset encoding, OutputFile output, List<Path> files) {}
