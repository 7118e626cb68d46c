package dev.vkgen.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Generates structs, enum tables and rule stubs from a Vulkan release, and adds them to the main sources. */
@Mojo(
        name = "generate",
        defaultPhase = LifecyclePhase.GENERATE_SOURCES,
        requiresDependencyCollection = ResolutionScope.COMPILE,
        threadSafe = true)
public final class GenerateMojo extends SourcesMojo {
    /** For Maven. */
    public GenerateMojo() {
        super(SourceSet.MAIN);
    }
}
