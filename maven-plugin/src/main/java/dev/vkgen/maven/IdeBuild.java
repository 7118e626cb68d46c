package dev.vkgen.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Eclipse runs the goal on every save, and can say what the save changed. */
final class IdeBuild {
    private IdeBuild() {}

    /** Whether this is an incremental build that touches nothing of ours. Never so on the command line. */
    static boolean leavesAlone(BuildContext build, File pom, Path output, List<Path> inputs) {
        if (!build.isIncremental() || !Files.isDirectory(output)) {
            return false;
        }
        if (build.hasDelta(pom) || build.hasDelta(output.toFile())) {
            return false;
        }
        // An IDE does not watch files outside the module, and calls them changed every time. A full build sees to them.
        Path module = pom.toPath().getParent();
        for (Path input : inputs) {
            if (input.startsWith(module) && build.hasDelta(input.toFile())) {
                return false;
            }
        }
        return true;
    }
}
