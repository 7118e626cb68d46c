package dev.vkgen.compat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiParameter;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public and protected classes of a jar, with the libraries that they refer to. */
record JavaApi(Path jar, List<Path> libraries) {
    private static final Pattern INTERNAL = Pattern.compile("dev\\.vkgen\\.runtime\\.[a-z]");

    /** What keeps a program that uses these packages from compiling or linking with the later jar. */
    List<String> breaksIn(JavaApi later, Predicate<String> packages) throws IOException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(classPath().stream().map(Path::toString).toList());
        options.setNewClassPath(later.classPath().stream().map(Path::toString).toList());
        List<JApiClass> compared = new JarArchiveComparator(options)
                        .compare(new JApiCmpArchive(jar.toFile(), "old"), new JApiCmpArchive(later.jar.toFile(), "new"))
                        .stream()
                        .filter(type -> type.getOldClass()
                                .filter(old -> packages.test(old.getPackageName()))
                                .isPresent())
                        .toList();
        if (compared.isEmpty()) {
            throw new IOException(jar + " has no class to compare.");
        }
        List<String> breaks = new ArrayList<>();
        try (URLClassLoader before = loader();
                URLClassLoader after = later.loader()) {
            for (JApiClass type : compared) {
                Class<?> old = before.loadClass(type.getFullyQualifiedName());
                if (SourceBreaks.isVisible(old)) {
                    breaks.addAll(breaks(type, harmlessChanges(old)));
                    if (type.getChangeStatus() != JApiChangeStatus.REMOVED
                            && type.getNewClass().isPresent()) {
                        breaks.addAll(SourceBreaks.between(old, after.loadClass(old.getName())));
                    }
                }
            }
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
        breaks.removeIf(line -> isInternal(line.substring(0, line.indexOf(": "))));
        return breaks;
    }

    /** What japicmp calls a break, though it concerns only subtypes, and no program can have one. */
    private static Set<JApiCompatibilityChangeType> harmlessChanges(Class<?> type) {
        Set<JApiCompatibilityChangeType> harmless = EnumSet.noneOf(JApiCompatibilityChangeType.class);
        if (type.isSealed() && hasNoOpenSubtype(type)) {
            harmless.add(JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE);
            harmless.add(JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);
        }
        // SourceBreaks finds the public ones among these.
        if (!type.isInterface()
                && Stream.of(type.getDeclaredConstructors())
                        .noneMatch(each -> SourceBreaks.isVisible(each.getModifiers()))) {
            harmless.add(JApiCompatibilityChangeType.METHOD_REMOVED_IN_SUPERCLASS);
        }
        return harmless;
    }

    private static boolean hasNoOpenSubtype(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).allMatch(JavaApi::hasNoOpenSubtype)
                : Modifier.isFinal(type.getModifiers());
    }

    private static List<String> breaks(JApiClass type, Set<JApiCompatibilityChangeType> harmless) {
        String name = type.getFullyQualifiedName();
        List<Optional<String>> found = new ArrayList<>();
        BiConsumer<String, JApiCompatibility> add = (label, element) -> found.add(describe(label, element, harmless));
        add.accept(name, type);
        if (type.getChangeStatus() != JApiChangeStatus.REMOVED) {
            if (!isInternal(type.getSuperclass().getOldSuperclassName().orElse(""))) {
                add.accept(name, type.getSuperclass());
            }
            type.getInterfaces().forEach(each -> add.accept(name + " as " + each.getFullyQualifiedName(), each));
            type.getFields().forEach(each -> add.accept(name + "." + each.getName(), each));
            type.getConstructors().forEach(each -> add.accept(name + parameters(each), each));
            type.getMethods().forEach(each -> add.accept(name + "." + each.getName() + parameters(each), each));
        }
        return found.stream().flatMap(Optional::stream).toList();
    }

    /** Whether a text names a class of the runtime's inner packages, which no program may use. */
    private static boolean isInternal(String text) {
        return INTERNAL.matcher(text).find();
    }

    private static Optional<String> describe(
            String name, JApiCompatibility element, Set<JApiCompatibilityChangeType> harmless) {
        return element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .filter(change -> !harmless.contains(change.getType()))
                .map(change -> name + ": " + change.getType())
                .findFirst();
    }

    private static String parameters(JApiBehavior behavior) {
        return behavior.getParameters().stream()
                .map(JApiParameter::getType)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private List<Path> classPath() {
        return Stream.concat(Stream.of(jar), libraries.stream()).toList();
    }

    private URLClassLoader loader() throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : classPath()) {
            urls.add(entry.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
