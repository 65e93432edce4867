package dev.cliparser.spring.internal.install;

import dev.cliparser.internal.text.DeferredMessage;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.ClassUtils;

/** What the installed tool needs and lacks, as Java starts it directly and not through Boot's launcher. */
record LaunchDifferences(int neededJava, List<DeferredMessage> warnings) {
    private static final int OLDEST_JAVA = 17;
    private static final int JAVA_WITH_ANY_MAIN = 25;

    /** A class file's major version, less this, is the version of Java. */
    private static final int MAJOR_VERSION_OFFSET = 44;

    static LaunchDifferences of(ApplicationJar jar, ClassLoader loader) throws IOException {
        List<DeferredMessage> warnings = new ArrayList<>();
        String main = jar.mainClass();
        String launcher = jar.launcherClass();
        if (!launcher.equals(main) && !launcher.matches("org\\.springframework\\.boot\\.loader\\..*[JW]arLauncher")) {
            warnings.add(new DeferredMessage("install.differs.launcher", ClassUtils.getShortName(launcher)));
        }
        if (jar.hasDevTools()) {
            warnings.add(new DeferredMessage("install.differs.devtools"));
        }
        int needed = Math.max(OLDEST_JAVA, compiledFor(main, loader));
        if (needed < JAVA_WITH_ANY_MAIN && !hasClassicMain(main, loader)) {
            needed = JAVA_WITH_ANY_MAIN;
            warnings.add(new DeferredMessage("install.differs.main", main));
        }
        return new LaunchDifferences(needed, warnings);
    }

    private static int compiledFor(String name, ClassLoader loader) throws IOException {
        ClassPathResource file = new ClassPathResource(name.replace('.', '/') + ".class", loader);
        try (DataInputStream in = new DataInputStream(file.getInputStream())) {
            // The magic number and the minor version.
            in.skipNBytes(6);
            return in.readUnsignedShort() - MAJOR_VERSION_OFFSET;
        }
    }

    private static boolean hasClassicMain(String name, ClassLoader loader) {
        try {
            return Modifier.isStatic(ClassUtils.resolveClassName(name, loader)
                    .getMethod("main", String[].class)
                    .getModifiers());
        } catch (NoSuchMethodException notPublic) {
            return false;
        }
    }
}
