package dev.cliparser.test.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small random pattern over the literals a and b, the arguments x, y and n (whole numbers), and four options. */
record Part(Kind kind, String name, List<Part> parts) {
    enum Kind {
        OPTION,
        WORD,
        SEQUENCE,
        CHOICE,
        OPTIONAL,
        REPEAT
    }

    static final List<String> OPTIONS = List.of("-p", "-q", "-r", "-s");
    private static final List<String> WORDS = List.of("a", "b", "<x>", "<y>", "<n>");

    static Part random(Random random, int depth) {
        int pick = depth == 0 ? random.nextInt(2) : 1 + random.nextInt(7);
        return switch (pick) {
            case 0 -> new Part(Kind.OPTION, OPTIONS.get(random.nextInt(OPTIONS.size())), List.of());
            case 1 -> new Part(Kind.WORD, WORDS.get(random.nextInt(WORDS.size())), List.of());
            case 2, 3, 4, 5 -> {
                Kind kind = pick == 5 ? Kind.CHOICE : Kind.SEQUENCE;
                List<Part> parts = new ArrayList<>();
                for (int i = 2 + random.nextInt(2); i > 0; i--) {
                    Part part = random(random, random.nextInt(depth));
                    parts.addAll(kind == Kind.SEQUENCE && part.kind == kind ? part.parts : List.of(part));
                }
                yield new Part(kind, "", parts);
            }
            default -> new Part(pick == 6 ? Kind.OPTIONAL : Kind.REPEAT, "", List.of(random(random, depth - 1)));
        };
    }

    /** A line that the pattern allows, with everything in the pattern's own order. */
    Stream<String> sample(Random random) {
        return switch (kind) {
            case OPTION -> Stream.of(name);
            case WORD ->
                Stream.of(
                        name.equals("<n>")
                                ? "1"
                                : name.startsWith("<")
                                        ? List.of("a", "b", "1", "z").get(random.nextInt(4))
                                        : name);
            case SEQUENCE -> parts.stream().flatMap(part -> part.sample(random));
            case CHOICE -> parts.get(random.nextInt(parts.size())).sample(random);
            case OPTIONAL -> random.nextBoolean() ? inner().sample(random) : Stream.empty();
            case REPEAT ->
                Stream.generate(this::inner).limit(1 + random.nextInt(2)).flatMap(part -> part.sample(random));
        };
    }

    Part inner() {
        return parts.get(0);
    }

    Stream<Part> all() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Part::all));
    }

    boolean has(Kind wanted) {
        return all().anyMatch(part -> part.kind == wanted);
    }

    boolean mayBeEmpty() {
        return switch (kind) {
            case OPTION, WORD -> false;
            case OPTIONAL -> true;
            case CHOICE -> parts.stream().anyMatch(Part::mayBeEmpty);
            default -> parts.stream().allMatch(Part::mayBeEmpty);
        };
    }

    @Override
    public String toString() {
        return switch (kind) {
            case OPTION, WORD -> name;
            case OPTIONAL -> "[" + inner() + "]";
            case REPEAT -> "(" + inner() + ")...";
            default ->
                parts.stream()
                        .map(Part::toString)
                        .collect(Collectors.joining(kind == Kind.CHOICE ? " | " : " ", "(", ")"));
        };
    }
}
