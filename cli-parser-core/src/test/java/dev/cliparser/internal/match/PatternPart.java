package dev.cliparser.internal.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small random pattern over the literals a and b, the arguments x, y and n (whole numbers), four counted options, an
 * option -m with the choices u and v, and {@code --}.
 */
record PatternPart(Kind kind, String name, List<PatternPart> parts) {
    enum Kind {
        OPTION,
        WORD,
        DASHES,
        SEQUENCE,
        CHOICE,
        OPTIONAL,
        REPEAT
    }

    static final List<String> OPTIONS = List.of("-p", "-q", "-r", "-s", "-m=u", "-m=v");
    private static final List<String> WORDS = List.of("a", "b", "<x>", "<y>", "<n>");

    static PatternPart random(Random random, int depth) {
        int pick = depth == 0 ? random.nextInt(2) : 1 + random.nextInt(7);
        return switch (pick) {
            case 0 -> new PatternPart(Kind.OPTION, OPTIONS.get(random.nextInt(OPTIONS.size())), List.of());
            case 1 -> new PatternPart(Kind.WORD, WORDS.get(random.nextInt(WORDS.size())), List.of());
            case 2, 3, 4, 5 -> {
                Kind kind = pick == 5 ? Kind.CHOICE : Kind.SEQUENCE;
                List<PatternPart> parts = new ArrayList<>();
                for (int i = 2 + random.nextInt(2); i > 0; i--) {
                    PatternPart part = random(random, random.nextInt(depth));
                    parts.addAll(kind == Kind.SEQUENCE && part.kind == kind ? part.parts : List.of(part));
                }
                if (kind == Kind.SEQUENCE && random.nextInt(3) == 0) {
                    parts.add(random.nextInt(parts.size() + 1), new PatternPart(Kind.DASHES, "--", List.of()));
                }
                yield new PatternPart(kind, "", parts);
            }
            default -> new PatternPart(pick == 6 ? Kind.OPTIONAL : Kind.REPEAT, "", List.of(random(random, depth - 1)));
        };
    }

    /** A line that the pattern allows, with everything in the pattern's own order. */
    Stream<String> sample(Random random) {
        return switch (kind) {
            case OPTION, DASHES -> Stream.of(name);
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

    PatternPart inner() {
        return parts.get(0);
    }

    Stream<PatternPart> all() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(PatternPart::all));
    }

    boolean has(Kind wanted) {
        return all().anyMatch(part -> part.kind == wanted);
    }

    boolean mayBeEmpty() {
        return switch (kind) {
            case OPTION, WORD -> false;
            case OPTIONAL, DASHES -> true;
            case CHOICE -> parts.stream().anyMatch(PatternPart::mayBeEmpty);
            default -> parts.stream().allMatch(PatternPart::mayBeEmpty);
        };
    }

    @Override
    public String toString() {
        return switch (kind) {
            case OPTION, WORD, DASHES -> name;
            case OPTIONAL -> "[" + inner() + "]";
            case REPEAT -> "(" + inner() + ")...";
            default ->
                parts.stream()
                        .map(PatternPart::toString)
                        .collect(Collectors.joining(kind == Kind.CHOICE ? " | " : " ", "(", ")"));
        };
    }
}
