/**
 * Turns a release of the Vulkan registry into Java source. Start at {@link dev.vkgen.generator.output.Output} to keep a
 * folder up to date, or at {@link dev.vkgen.generator.Generator} for the source in memory.
 */
@SuppressWarnings("module") // The plugin is built after this module.
module dev.vkgen.generator {
    requires transitive dev.vkgen.spec;
    requires com.fasterxml.jackson.core;
    requires com.palantir.javapoet;
    requires java.compiler;
    requires static info.picocli;

    exports dev.vkgen.generator;
    exports dev.vkgen.generator.coverage;
    exports dev.vkgen.generator.output;
    exports dev.vkgen.generator.report to
            dev.vkgen.maven;

    opens dev.vkgen.generator.cli to
            info.picocli;
}
