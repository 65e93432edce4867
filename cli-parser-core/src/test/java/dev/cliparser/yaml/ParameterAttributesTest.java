package dev.cliparser.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Argument;
import dev.cliparser.Option;
import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.annotation.internal.model.NamingConventions;
import dev.cliparser.internal.model.ParameterSpec;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The checklist for an attribute of options or positional arguments. Add one to a builder, an annotation,
 * {@link ParameterKey} or {@link ParameterSpec}, and this test names the places that still lack it.
 */
class ParameterAttributesTest {
    private static final Path MAIN = Path.of("src/main/java/dev/cliparser");

    /** What some front end has no place for, such as code; and the spec's own bookkeeping. */
    private static final Set<String> NOT_ATTRIBUTES = Set.of(
            "key",
            "build",
            "onValue",
            "onProblem",
            "completer",
            "converter",
            "describedChoices",
            "choiceDescriptions",
            "isOption",
            "typeChoices",
            "envIsDerived",
            "confirms",
            "readsStdinFor",
            "original",
            "mistypedBy");

    /** A case has no properties and no terminal. */
    private static final Set<String> WITHOUT_CASES = Set.of("property", "prompt");

    /** The API of options, or that of positional arguments. */
    private record Api(Class<?> model, Class<?> builder, Class<?> annotation, KeyTable<?> table) {
        Set<String> setters() {
            return namesOf(
                    Stream.of(builder.getMethods()).filter(method -> method.getDeclaringClass() != Object.class));
        }

        Set<String> getters() {
            return namesOf(Stream.of(model.getMethods()).filter(method -> method.getParameterCount() == 0));
        }

        Set<String> annotationAttributes() {
            return namesOf(Stream.of(annotation.getDeclaredMethods()));
        }

        Set<String> yamlKeys() {
            return table.keys().stream()
                    .map(key -> javaName(KeyTable.spelling(key)))
                    .collect(Collectors.toSet());
        }

        Set<String> attributes() {
            return Stream.of(setters(), annotationAttributes(), yamlKeys())
                    .flatMap(Set::stream)
                    .collect(Collectors.toSet());
        }
    }

    private static final Api OPTIONS = new Api(Option.class, Option.Builder.class, CliOption.class, KeyTable.OPTION);
    private static final Api ARGUMENTS =
            new Api(Argument.class, Argument.Builder.class, CliArgument.class, KeyTable.ARGUMENT);

    private final Set<String> specFields =
            Stream.of(ParameterSpec.class.getFields()).map(Field::getName).collect(Collectors.toSet());
    private final String factory =
            Files.readString(MAIN.resolve("annotation/internal/definition/ParameterFactory.java"));
    private final String introspector =
            Files.readString(MAIN.resolve("annotation/internal/model/RecordIntrospector.java"));
    private final String cursor = Files.readString(MAIN.resolve("annotation/internal/metadata/ClassFileCursor.java"));
    private final String sameModel =
            Files.readString(Path.of("src/test/java/dev/cliparser/annotation/SameModelTest.java"));
    private final String schemaPage = Files.readString(Path.of("../docs/reference/keys.md"));
    private final String jsonSchema = Files.readString(Path.of("../docs/cli.schema.json"));
    private final String cases = readAll(Path.of("src/test/resources/cases"), file -> true);
    private final String stages = readAll(MAIN, ParameterAttributesTest::isStage);

    private final List<String> forgotten = new ArrayList<>();

    ParameterAttributesTest() throws IOException {}

    @Test
    void everyAttributeIsInEveryPlace() throws NoSuchMethodException {
        Set<String> attributes = new TreeSet<>(specFields);
        attributes.addAll(OPTIONS.attributes());
        attributes.addAll(ARGUMENTS.attributes());
        attributes.removeAll(NOT_ATTRIBUTES);
        // The type is no setter: it is an argument of builder().
        attributes.remove("type");
        assertThat(attributes).contains("names", "catchAll", "defaultValue");

        for (String name : attributes) {
            boolean ofArguments = ARGUMENTS.attributes().contains(name);
            if (ofArguments) {
                checkApi(name, ARGUMENTS);
            }
            if (!ofArguments || OPTIONS.attributes().contains(name)) {
                checkApi(name, OPTIONS);
            }
            checkImplementation(name);
            checkTestsAndDocs(name);
        }

        assertThat(String.join("\n", forgotten))
                .as("the places that lack an attribute")
                .isEmpty();
    }

    private void checkApi(String name, Api api) throws NoSuchMethodException {
        String model = api.model.getSimpleName();
        expect(api.setters().contains(name), name, "a method of " + model + ".Builder");
        expect(api.getters().contains(name), name, "a getter of " + model);
        expect(api.yamlKeys().contains(name), name, "a ParameterKey for " + model);
        boolean annotated = api.annotationAttributes().contains(name);
        expect(annotated, name, "an attribute of @" + api.annotation.getSimpleName());
        if (annotated) {
            checkAnnotationAttribute(api.annotation.getMethod(name));
        }
    }

    private void checkAnnotationAttribute(Method attribute) {
        String name = attribute.getName();
        Class<?> element = attribute.getReturnType().getComponentType();
        if (element == null
                && !Objects.equals(attribute.getDefaultValue(), "")
                && !Objects.equals(attribute.getDefaultValue(), false)) {
            expect(cursor.contains(quoted(name)), name, "its default in ClassFileCursor.isDefault");
        }
        // Such an attribute is an array only so that it can be left out.
        if (element != null && element != String.class && !element.isAnnotation()) {
            expect(
                    has(introspector, "SINGLE_ATTRIBUTES =[^;]*" + quoted(name)),
                    name,
                    "an entry in RecordIntrospector.SINGLE_ATTRIBUTES");
        }
    }

    private void checkImplementation(String name) {
        expect(specFields.contains(name), name, "a field of ParameterSpec");
        expect(
                has(factory, "(option|argument|parameter)\\." + name + "\\("),
                name,
                "a call of the builder in ParameterFactory");
        expect(has(stages, "\\." + name + "\\b"), name, "a stage that uses it");
    }

    private void checkTestsAndDocs(String name) {
        String key = yamlKey(name);
        String yamlEntry = "(?<![\\w-])" + key + ":";
        expect(has(sameModel, "\\b" + name + " ="), name, "the record of SameModelTest");
        expect(has(sameModel, "\\." + name + "\\("), name, "the builder of SameModelTest");
        expect(has(sameModel, yamlEntry), name, "the YAML of SameModelTest");
        expect(has(cases, yamlEntry) || WITHOUT_CASES.contains(name), name, "a schema in resources/cases");
        // A run that regenerates them may do so after this test.
        if (!Boolean.getBoolean("docs.update")) {
            expect(schemaPage.contains("| `" + key + "` |"), name, "docs/reference/keys.md, by -Ddocs.update");
            expect(jsonSchema.contains(quoted(key) + ":"), name, "docs/cli.schema.json, by -Ddocs.update");
        }
    }

    private void expect(boolean present, String attribute, String place) {
        if (!present) {
            forgotten.add(attribute + " needs " + place);
        }
    }

    /** Whether a source file gives attributes their effect, and does not just store them. */
    private static boolean isStage(Path file) {
        return !file.startsWith(MAIN.resolve("yaml"))
                && !file.startsWith(MAIN.resolve("annotation"))
                && Stream.of("Parameter.java", "Option.java", "Argument.java").noneMatch(file::endsWith);
    }

    private static Set<String> namesOf(Stream<Method> methods) {
        return methods.map(Method::getName).collect(Collectors.toSet());
    }

    private static String javaName(String key) {
        return key.equals("default")
                ? "defaultValue"
                : Pattern.compile("-(.)")
                        .matcher(key)
                        .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT));
    }

    private static String yamlKey(String name) {
        return name.equals("defaultValue") ? "default" : NamingConventions.dashed(name);
    }

    private static String quoted(String text) {
        return '"' + text + '"';
    }

    private static boolean has(String text, String regex) {
        return Pattern.compile(regex).matcher(text).find();
    }

    private static String readAll(Path folder, Predicate<Path> filter) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).filter(filter).toList()) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }
}
