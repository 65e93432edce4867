package dev.cliparser.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the docs, as its blocks of code. */
record Page(Path file, String text) {
    static final Path ROOT = Path.of("..");

    private static final Pattern PART = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```|^#+ ");

    /** {@code start} is where its text begins in the page. */
    record Block(String language, String text, int start) {}

    /** A program, and the transcripts that follow it. One without code is the demo. */
    record Example(List<Block> code, List<Block> transcripts) {}

    static List<Page> all() throws IOException {
        List<Page> pages = new ArrayList<>();
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            for (Path file : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .filter(one -> one.toString().endsWith(".md"))
                    .toList()) {
                pages.add(new Page(file, Files.readString(file)));
            }
        }
        return pages;
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (Matcher part = PART.matcher(text); part.find(); ) {
            blocks.add(
                    part.group(1) == null
                            ? new Block("heading", "", part.start())
                            : new Block(part.group(1), part.group(2), part.start(2)));
        }
        return blocks;
    }

    /** A transcript belongs to the code before it in its section, or else to the example before that. */
    List<Example> examples() {
        List<Example> examples = new ArrayList<>();
        List<Block> code = new ArrayList<>();
        for (Block block : blocks()) {
            if (block.language().matches("java|yaml|properties")) {
                code.add(block);
                continue;
            } else if (block.language().equals("console") && !isReplayedByAProject(block)) {
                if (!code.isEmpty() || examples.isEmpty()) {
                    examples.add(new Example(List.copyOf(code), new ArrayList<>()));
                }
                examples.get(examples.size() - 1).transcripts().add(block);
            }
            code.clear();
        }
        return examples;
    }

    /** The consumer projects {@code tutorial}, {@code kotlin} and {@code readme} replay their own. */
    private boolean isReplayedByAProject(Block transcript) {
        return file.endsWith("tutorial.md")
                || file.endsWith("kotlin.md")
                || transcript.text().contains("greet-1.0.jar");
    }

    @Override
    public String toString() {
        return ROOT.relativize(file).toString();
    }
}
