package dev.vkgen.maven;

import java.util.List;

/** The main or the test sources of a module, and what Maven calls things for each. */
enum SourceSet {
    MAIN("generated-sources", "default-compile", List.of("compile", "provided", "system")),
    TEST("generated-test-sources", "default-testCompile", List.of("compile", "provided", "system", "runtime", "test"));

    final String folder;
    final String compilerExecution;

    /** The scopes that are on the compiler's class path. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<String> scopes;

    SourceSet(String folder, String compilerExecution, List<String> scopes) {
        this.folder = folder;
        this.compilerExecution = compilerExecution;
        this.scopes = scopes;
    }
}
