package dev.cliparser.internal.convert;

import dev.cliparser.Exists;
import dev.cliparser.InputFile;
import dev.cliparser.OutputFile;
import dev.cliparser.ValueType;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.model.TypeKind;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a parse asks of the file system about a value. It opens nothing, since opening a pipe would wait. */
final class FileChecks {
    private FileChecks() {}

    static Object fileOf(TypeKind kind, String text) throws InvalidValueException {
        BuiltInConverter.path(text);
        return kind == TypeKind.INPUT_FILE ? InputFile.of(text) : OutputFile.of(text);
    }

    static void check(ParameterSpec parameter, String text) throws InvalidValueException {
        Path path = BuiltInConverter.path(text);
        try {
            check(parameter, text, path);
        } catch (InvalidValueException e) {
            throw path.isAbsolute() ? e : e.aboutRelativePath();
        }
    }

    private static void check(ParameterSpec parameter, String text, Path path) throws InvalidValueException {
        if (parameter.exists != null) {
            checkExists(parameter.exists, text, path);
        }
        if (parameter.type == ValueType.DIRECTORY) {
            refuseIf(Files.exists(path) && !Files.isDirectory(path), "value.not-directory");
        } else if (parameter.type == ValueType.INPUT_FILE && !text.equals("-")) {
            checkExists(Exists.FILE, text, path);
            refuseIf(!Files.isReadable(path), "file.denied");
        } else if (parameter.type == ValueType.OUTPUT_FILE && !text.equals("-")) {
            refuseIf(text.endsWith("/") || text.endsWith(File.separator) || Files.isDirectory(path), "value.not-file");
            Path folder = path.toAbsolutePath().getParent();
            refuseIf(folder == null || !Files.isDirectory(folder), "value.no-parent");
        }
    }

    private static void checkExists(Exists exists, String text, Path path) throws InvalidValueException {
        if (text.isEmpty() || !Files.exists(path)) {
            boolean denied = !text.isEmpty() && !Files.notExists(path);
            throw new InvalidValueException(
                    denied ? "value.unreachable" : exists == Exists.DIRECTORY ? "value.no-directory" : "value.no-file");
        }
        if (exists != Exists.ANY && Files.isDirectory(path) != (exists == Exists.DIRECTORY)) {
            throw new InvalidValueException(exists == Exists.FILE ? "value.not-file" : "value.not-directory");
        }
    }

    private static void refuseIf(boolean wrong, String reason) throws InvalidValueException {
        if (wrong) {
            throw new InvalidValueException(reason);
        }
    }
}
