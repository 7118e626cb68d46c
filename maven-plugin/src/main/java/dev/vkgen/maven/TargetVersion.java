package dev.vkgen.maven;

import java.util.List;
import java.util.Objects;
import org.apache.maven.model.Build;
import org.jspecify.annotations.Nullable;

/** Reads the Java release from Maven 4's {@code <sources>}, by reflection since the plugin is built for Maven 3. */
final class TargetVersion {
    private TargetVersion() {}

    /** The first that a Java source of the set names, else for tests that of the main code. Null on Maven 3. */
    static @Nullable String of(Build build, SourceSet sources) {
        String forTests = sources == SourceSet.TEST ? of(build, "test") : null;
        return forTests != null ? forTests : of(build, "main");
    }

    private static @Nullable String of(Build build, String scope) {
        Object model = get(build, "getDelegate");
        if (model != null && get(model, "getSources") instanceof List<?> sources) {
            for (Object source : sources) {
                if (get(source, "getTargetVersion") instanceof String version
                        && !version.isBlank()
                        && !Objects.equals(get(source, "isEnabled"), false)
                        && isOrDefaultsTo(get(source, "getLang"), "java", "java")
                        && isOrDefaultsTo(get(source, "getScope"), scope, "main")) {
                    return version.strip();
                }
            }
        }
        return null;
    }

    private static boolean isOrDefaultsTo(@Nullable Object value, String wanted, String byDefault) {
        return wanted.equals(Objects.requireNonNullElse(value, byDefault));
    }

    private static @Nullable Object get(Object model, String getter) {
        try {
            return model.getClass().getMethod(getter).invoke(model);
        } catch (ReflectiveOperationException notInThisMaven) {
            return null;
        }
    }
}
