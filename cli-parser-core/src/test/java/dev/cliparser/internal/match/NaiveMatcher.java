package dev.cliparser.internal.match;

import dev.cliparser.internal.match.PatternPart.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The synopsis rules, done by listing every path in order of preference. It takes exponential time. */
final class NaiveMatcher {
    /** How far a path has read, the key of each word so far, and the options that it has taken or left behind. */
    private record Path(int at, List<String> keys, Set<String> floating, Set<String> skipped) {}

    private final List<String> line;

    private NaiveMatcher(List<String> line) {
        this.line = line;
    }

    /** The key that each word goes to, on the first path that fits. */
    static Optional<List<String>> match(PatternPart pattern, boolean ordered, List<String> typed) {
        List<String> line = asThePatternSeesIt(typed, pattern);
        if (line.stream().filter(word -> word.startsWith("-m")).count() > 1) {
            return Optional.empty();
        }
        List<String> withoutDashes =
                line.stream().filter(word -> !word.equals("--")).toList();
        return firstPath(pattern, ordered, line).or(() -> firstPath(pattern, ordered, withoutDashes));
    }

    /** Of the rivals -r and -s only the last is left. If the pattern names one choice of -m alone, any will do. */
    private static List<String> asThePatternSeesIt(List<String> line, PatternPart pattern) {
        String loser = line.lastIndexOf("-r") < line.lastIndexOf("-s") ? "-r" : "-s";
        List<String> named = pattern.all()
                .map(PatternPart::name)
                .filter(name -> name.startsWith("-m"))
                .distinct()
                .toList();
        return line.stream()
                .filter(word -> !word.equals(loser))
                .map(word -> word.startsWith("-m") && named.size() == 1 ? named.get(0) : word)
                .toList();
    }

    private static Optional<List<String>> firstPath(PatternPart pattern, boolean ordered, List<String> line) {
        NaiveMatcher matcher = new NaiveMatcher(line);
        return matcher.paths(pattern, ordered, false, new Path(0, List.of(), Set.of(), Set.of()))
                .flatMap(matcher::skippingOptions)
                .filter(path -> path.at == line.size() && path.floating.containsAll(path.skipped))
                .map(Path::keys)
                .findFirst();
    }

    private Stream<Path> paths(PatternPart part, boolean placed, boolean looped, Path from) {
        if (!takesWords(part)) {
            return placed ? skippingOptions(from).flatMap(path -> run(part, looped, path)) : floating(part, from);
        }
        return switch (part.kind()) {
            case SEQUENCE -> {
                Stream<Path> paths = Stream.of(from);
                for (PatternPart next : withNeighboursJoined(part.parts())) {
                    paths = paths.flatMap(path -> paths(next, placed, looped, path));
                }
                yield paths;
            }
            case CHOICE -> part.parts().stream().flatMap(choice -> paths(choice, placed, looped, from));
            case OPTIONAL -> Stream.concat(paths(part.inner(), placed, looped, from), Stream.of(from));
            case REPEAT ->
                paths(part.inner(), true, true, from)
                        .flatMap(path -> Stream.concat(paths(part, true, true, path), Stream.of(path)));
            case DASHES ->
                Stream.concat(
                        skippingOptions(from)
                                .filter(path -> path.at == line.indexOf("--"))
                                .map(path -> new Path(path.at + 1, path.keys, path.floating, path.skipped)),
                        Stream.of(from));
            default -> skippingOptions(from).flatMap(path -> word(part.name(), path));
        };
    }

    private boolean takesWords(PatternPart part) {
        return part.has(Kind.WORD) || (part.has(Kind.DASHES) && line.contains("--"));
    }

    private Stream<Path> word(String item, Path from) {
        String word = from.at < line.size() ? line.get(from.at) : "-";
        boolean fits = item.startsWith("<")
                ? !word.startsWith("-") && (!item.equals("<n>") || word.equals("1"))
                : item.equals(word);
        List<String> keys = Stream.concat(from.keys.stream(), Stream.of(item.replaceAll("[<>]", "")))
                .toList();
        return fits ? Stream.of(new Path(from.at + 1, keys, from.floating, from.skipped)) : Stream.empty();
    }

    /** The path itself, and then with one more of the options that stand next left to a floating part. */
    private Stream<Path> skippingOptions(Path from) {
        if (from.at == line.size() || !line.get(from.at).matches("-[a-z].*")) {
            return Stream.of(from);
        }
        Path next = new Path(from.at + 1, from.keys, from.floating, union(from.skipped, Set.of(line.get(from.at))));
        return Stream.concat(Stream.of(from), skippingOptions(next));
    }

    private Stream<Path> floating(PatternPart part, Path from) {
        return sets(part).stream()
                .filter(line::containsAll)
                .map(set -> new Path(from.at, from.keys, union(from.floating, set), from.skipped));
    }

    private Stream<Path> run(PatternPart part, boolean looped, Path from) {
        List<Set<String>> sets = sets(part);
        int end = roundEnd(sets, line, from.at, !looped);
        return Stream.of(end, from.at)
                .distinct()
                .filter(to -> sets.contains(Set.copyOf(line.subList(from.at, to))))
                .map(to -> new Path(to, from.keys, from.floating, from.skipped));
    }

    /** Every set of options that a part without words can take. */
    private List<Set<String>> sets(PatternPart part) {
        return switch (part.kind()) {
            case OPTION -> List.of(Set.of(part.name()));
            case CHOICE ->
                part.parts().stream().flatMap(choice -> sets(choice).stream()).toList();
            case OPTIONAL ->
                Stream.concat(sets(part.inner()).stream(), Stream.of(Set.<String>of()))
                        .toList();
            case REPEAT -> rounds(part);
            default -> {
                List<Set<String>> sets = List.of(Set.of());
                for (PatternPart next : part.parts()) {
                    sets = sets.stream()
                            .flatMap(before -> sets(next).stream().map(set -> union(before, set)))
                            .toList();
                }
                yield sets;
            }
        };
    }

    private List<Set<String>> rounds(PatternPart repeat) {
        Set<String> names = repeat.all().map(PatternPart::name).collect(Collectors.toSet());
        List<String> own = line.stream().filter(names::contains).toList();
        List<Set<String>> sets = sets(repeat.inner());
        int start = 0;
        do {
            int end = roundEnd(sets, own, start, false);
            if (!sets.contains(Set.copyOf(own.subList(start, end)))) {
                return List.of();
            }
            start = end;
        } while (start < own.size());
        return List.of(Set.copyOf(own));
    }

    private static int roundEnd(List<Set<String>> sets, List<String> tokens, int start, boolean repeatsStay) {
        Set<String> seen = new HashSet<>();
        int end = start;
        while (end < tokens.size()
                && (seen.add(tokens.get(end)) || repeatsStay)
                && sets.stream().anyMatch(set -> set.containsAll(seen))) {
            end++;
        }
        return end;
    }

    private List<PatternPart> withNeighboursJoined(List<PatternPart> parts) {
        List<PatternPart> joined = new ArrayList<>();
        for (PatternPart part : parts) {
            int last = joined.size() - 1;
            if (last >= 0 && !takesWords(part) && !takesWords(joined.get(last))) {
                joined.set(last, new PatternPart(Kind.SEQUENCE, "", List.of(joined.get(last), part)));
            } else {
                joined.add(part);
            }
        }
        return joined;
    }

    private static Set<String> union(Set<String> a, Set<String> b) {
        return Stream.concat(a.stream(), b.stream()).collect(Collectors.toSet());
    }
}
