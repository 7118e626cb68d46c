package dev.vkgen.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

class IdeBuildTest {
    @TempDir
    Path module;

    @ParameterizedTest
    @CsvSource({
        "true, src/Mine.java, true",
        "true, ../sdk/vk.xml, true",
        "true, pom.xml, false",
        "true, registry/vk.xml, false",
        "true, out, false",
        "false, src/Mine.java, false"
    })
    void runsForAFullBuildAndForChangesToWhatItReadsOrWrites(boolean incremental, String saved, boolean leftAlone)
            throws IOException {
        Files.createDirectory(module.resolve("out"));

        assertThat(leavesAlone(incremental, saved)).isEqualTo(leftAlone);
    }

    @Test
    void runsWhenTheOutputIsGone() {
        assertThat(leavesAlone(true, "src/Mine.java")).isFalse();
    }

    private boolean leavesAlone(boolean incremental, String saved) {
        DefaultBuildContext build = new DefaultBuildContext() {
            @Override
            public boolean isIncremental() {
                return incremental;
            }

            @Override
            public boolean hasDelta(File file) {
                return file.toPath().equals(module.resolve(saved).normalize());
            }
        };
        List<Path> inputs = List.of(module.resolve("registry/vk.xml"), module.resolveSibling("sdk/vk.xml"));
        return IdeBuild.leavesAlone(build, module.resolve("pom.xml").toFile(), module.resolve("out"), inputs);
    }
}
