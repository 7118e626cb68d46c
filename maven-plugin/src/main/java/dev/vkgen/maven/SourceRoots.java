package dev.vkgen.maven;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * The source roots of a module. In Maven 4 each may name its own Java release, as {@code <targetVersion>}. The plugin is
 * built for Maven 3, so it reaches those by reflection.
 */
final class SourceRoots {
    private static final String ROOT_TYPE = "org.apache.maven.api.SourceRoot";

    private final MavenProject project;

    SourceRoots(MavenProject project) {
        this.project = project;
    }

    /** The release that generated code is compiled for, if the set's roots name one. */
    @Nullable
    String targetVersion(SourceSet sources) {
        Object root = rootWithVersion(sources);
        return root == null ? null : version(root);
    }

    /**
     * Adds a folder. Maven 4 compiles the roots of each release and module apart, so the folder takes those of the code
     * that will use it.
     */
    void add(SourceSet sources, Path folder) {
        if (rootAt(sources, folder) != null) {
            return;
        }
        if (sources == SourceSet.MAIN) {
            project.addCompileSourceRoot(folder.toString());
        } else {
            project.addTestCompileSourceRoot(folder.toString());
        }
        Object user = rootWithVersion(sources);
        Object plain = rootAt(sources, folder);
        if (user == null || plain == null) {
            return;
        }
        try {
            Class<?> type = Class.forName(ROOT_TYPE, false, plain.getClass().getClassLoader());
            Object versioned = Proxy.newProxyInstance(
                    type.getClassLoader(),
                    new Class<?>[] {type},
                    (self, method, arguments) -> switch (method.getName()) {
                        case "targetVersion", "module" -> method.invoke(user);
                        case "equals" -> self == arguments[0];
                        default -> method.invoke(plain, arguments);
                    });
            String remove = sources == SourceSet.MAIN ? "removeCompileSourceRoot" : "removeTestCompileSourceRoot";
            MavenProject.class.getMethod(remove, String.class).invoke(project, folder.toString());
            MavenProject.class.getMethod("addSourceRoot", type).invoke(project, versioned);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This Maven has source roots of a kind that vkgen does not know.", e);
        }
    }

    /** Of several releases, the first that can compile the generated code. */
    private @Nullable Object rootWithVersion(SourceSet sources) {
        Object first = null;
        for (Object root : roots(sources)) {
            String version = version(root);
            if (version != null && !ProjectCheck.tooOld(version)) {
                return root;
            }
            first = first == null && version != null ? root : first;
        }
        return first;
    }

    private @Nullable Object rootAt(SourceSet sources, Path folder) {
        for (Object root : roots(sources)) {
            if (folder.normalize().equals(get(root, "directory"))) {
                return root;
            }
        }
        return null;
    }

    /** The enabled Java roots of a set; none in Maven 3. */
    private List<Object> roots(SourceSet sources) {
        List<Object> found = new ArrayList<>();
        if (get(project, "getSourceRoots") instanceof Collection<?> all) {
            for (Object root : all) {
                if (Boolean.TRUE.equals(get(root, "enabled"))
                        && "java".equals(get(get(root, "language"), "id"))
                        && sources.name().toLowerCase(Locale.ROOT).equals(get(get(root, "scope"), "id"))) {
                    found.add(root);
                }
            }
        }
        return found;
    }

    private static @Nullable String version(Object root) {
        return get(root, "targetVersion") instanceof Optional<?> version && version.isPresent()
                ? version.get().toString()
                : null;
    }

    private static @Nullable Object get(@Nullable Object owner, String getter) {
        if (owner == null) {
            return null;
        }
        try {
            Method method = owner.getClass().getMethod(getter);
            // The class that implements an interface of Maven's need not be public.
            return method.trySetAccessible() ? method.invoke(owner) : null;
        } catch (ReflectiveOperationException notInThisMaven) {
            return null;
        }
    }
}
