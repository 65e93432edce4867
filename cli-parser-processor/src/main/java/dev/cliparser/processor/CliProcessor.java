package dev.cliparser.processor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Keeps the Javadoc of a command line's records as their descriptions, writes their metadata for native images, and
 * reports three common mistakes at compile time. A program works without it.
 */
@SupportedAnnotationTypes("*") // An IDE may compile a subcommand's record alone, which needs no annotation.
public final class CliProcessor extends AbstractProcessor {
    /** The types of all rounds, by name: another processor may still write one that a record refers to. */
    private final Set<String> compiled = new LinkedHashSet<>();

    /** The compiler calls it. */
    public CliProcessor() {}

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        addWithNested(ElementFilter.typesIn(round.getRootElements()));
        if (round.processingOver() && !round.errorRaised()) {
            try {
                finish();
            } catch (IOException e) {
                processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, "cli-parser cannot write: " + e);
            }
        }
        return false;
    }

    private void addWithNested(Iterable<TypeElement> types) {
        for (TypeElement type : types) {
            compiled.add(type.getQualifiedName().toString());
            addWithNested(ElementFilter.typesIn(type.getEnclosedElements()));
        }
    }

    private void finish() throws IOException {
        List<TypeElement> sources = new ArrayList<>();
        compiled.forEach(name -> sources.add(processingEnv.getElementUtils().getTypeElement(name)));
        MetadataWriter writer = new MetadataWriter(processingEnv);
        Set<TypeElement> ofCommandLines = new LinkedHashSet<>();
        Set<TypeElement> defining = new HashSet<>();
        Set<TypeElement> roots = new LinkedHashSet<>(sources);
        roots.addAll(writer.earlierRoots());
        for (TypeElement root : roots) {
            boolean isCommand = Annotations.find(root, "CliCommand") != null;
            if (isCommand || Annotations.find(root, "CliView") != null || Annotations.find(root, "EnableCli") != null) {
                Set<TypeElement> reached = ReachedTypes.from(root, processingEnv.getTypeUtils());
                if (!Collections.disjoint(reached, sources)) {
                    writer.writeNativeConfig(root, reached);
                    ofCommandLines.addAll(reached);
                    defining.addAll(isCommand ? reached : Set.of());
                }
            }
        }
        MistakeFinder mistakes = new MistakeFinder(processingEnv, sources);
        for (TypeElement type : ofCommandLines) {
            if (!type.getPermittedSubclasses().isEmpty() && (sources.contains(type) || writer.isInOutput(type))) {
                writer.writeOrder(type);
            } else if (type.getKind() == ElementKind.RECORD && sources.contains(type)) {
                writer.writeJavadoc(type);
                mistakes.check(type, defining.contains(type));
            } else if (type.getKind() == ElementKind.RECORD) {
                // A class file has no Javadoc, so a record of another module is left to that module's build.
                writer.writeKeptJavadoc(type);
            }
        }
        for (TypeElement source : sources) {
            if (source.getKind() == ElementKind.RECORD) {
                writer.keepJavadoc(source, ofCommandLines.contains(source));
            }
        }
    }
}
