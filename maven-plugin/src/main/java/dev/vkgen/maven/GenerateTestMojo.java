package dev.vkgen.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Generates structs, enum tables and rule stubs from a Vulkan release, and adds them to the test sources. */
@Mojo(
        name = "generate-test",
        defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
        requiresDependencyCollection = ResolutionScope.TEST,
        threadSafe = true)
public final class GenerateTestMojo extends SourcesMojo {
    /** For Maven. */
    public GenerateTestMojo() {
        super(SourceSet.TEST);
    }
}
