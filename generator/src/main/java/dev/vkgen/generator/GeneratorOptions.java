package dev.vkgen.generator;

import dev.vkgen.spec.model.SpecException;
import javax.lang.model.SourceVersion;

/** How to generate. Immutable. */
public final class GeneratorOptions {
    private final String packageName;
    private final boolean deprecations;
    private final boolean commands;

    private GeneratorOptions(String packageName, boolean deprecations, boolean commands) {
        this.packageName = packageName;
        this.deprecations = deprecations;
        this.commands = commands;
    }

    /**
     * The defaults, for a package.
     *
     * @throws SpecException if the name is not that of a Java package
     */
    public static GeneratorOptions of(String packageName) {
        boolean plain = true;
        for (int i = 0; i < packageName.length(); i++) {
            plain &= !Character.isIdentifierIgnorable(packageName.charAt(i));
        }
        if (!plain || !SourceVersion.isName(packageName) || (packageName + ".").startsWith("java.")) {
            throw new SpecException("'" + packageName + "' is not a valid Java package name."
                    + " Use identifiers between dots, as in com.example.vk.");
        }
        return new GeneratorOptions(packageName, false, false);
    }

    /** Whether what the release deprecates gets {@code @Deprecated}. Its Javadoc says so either way. */
    public GeneratorOptions withDeprecations(boolean annotate) {
        return new GeneratorOptions(packageName, annotate, commands);
    }

    /**
     * Whether the includes of an {@link dev.vkgen.generator.output.OutputRequest} select commands too. {@link Generator}
     * is given a finished selection, and generates the commands that it has.
     */
    public GeneratorOptions withCommands(boolean select) {
        return new GeneratorOptions(packageName, deprecations, select);
    }

    public String packageName() {
        return packageName;
    }

    public boolean deprecations() {
        return deprecations;
    }

    public boolean commands() {
        return commands;
    }
}
