package dev.vkgen.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.TypeRef;
import dev.vkgen.spec.testing.Shared;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tukaani.xz.XZInputStream;

/** Releases from 1.1.96 on. A spread of them runs by default, and all with {@code -Dvkgen.history=all}. */
class HistoryTest {
    /** The ends of the range, and releases in which the registry's form changed or had a slip. */
    private static final Set<String> SPREAD = Set.of(
            "1.1.96", "1.1.129", "1.2.135", "1.2.162", "1.2.170", "1.2.188", "1.3.204", "1.3.242", "1.3.254", "1.3.272",
            "1.3.300", "1.4.319", "1.4.331", "1.4.339", "1.4.355");

    private static final boolean ALL = "all".equals(System.getProperty("vkgen.history"));

    @TempDir
    static Path folder;

    private static List<String> releases() throws IOException {
        List<String> releases = new ArrayList<>();
        try (InputStream file = Files.newInputStream(Shared.path("registry/history.tar.xz"));
                TarArchiveInputStream tar = new TarArchiveInputStream(new XZInputStream(file))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Matcher name = Pattern.compile("([\\d.]{5,})/vk\\.xml$").matcher(entry.getName());
                if (name.find() && (ALL || SPREAD.contains(name.group(1)))) {
                    Files.copy(
                            tar,
                            Files.createDirectory(folder.resolve(name.group(1))).resolve("vk.xml"));
                    releases.add(name.group(1));
                }
            }
        }
        assertThat(releases).hasSize(ALL ? 128 : SPREAD.size());
        return releases;
    }

    @Test
    void everyReleaseResolves() throws IOException {
        assertThat(releases()).allSatisfy(HistoryTest::resolves);
    }

    private static void resolves(String release) {
        Registry registry = RegistryReader.read(folder.resolve(release).resolve("vk.xml"));
        // That one release states the number of the release before it.
        assertThat(registry.version()).hasToString(release.equals("1.2.188") ? "1.2.187" : release);

        Selection all = Selection.of(registry, List.of("all"));
        assertThat(all.structs())
                .hasSizeGreaterThan(350)
                .allMatch(struct -> !struct.providers().isEmpty());
        assertThat(all.structs().stream().flatMap(struct -> struct.members().stream()))
                .filteredOn(member -> member.type().kind() == TypeRef.Kind.STRUCT)
                .allMatch(member -> all.contains(member.type().name()));
        assertThat(all.contains("VkNativeBufferANDROID")).isFalse();
        assertThat(registry.struct("VkPhysicalDeviceProperties").orElseThrow().size())
                .isEqualTo(824);
        assertThat(registry.enumConstant("VK_ERROR_SURFACE_LOST_KHR")
                        .orElseThrow()
                        .value())
                .isEqualTo(-1_000_000_000);
        assertThat(registry.constant("VK_QUEUE_FAMILY_FOREIGN_EXT")
                        .orElseThrow()
                        .value())
                .isEqualTo(0xffff_fffdL);

        // By a slip, one command of that release takes a struct by value, and is refused.
        List<String> callable = new ArrayList<>(registry.commandNames());
        if (release.equals("1.3.266")) {
            callable.remove("vkQueueNotifyOutOfBandNV");
        }
        Selection withCommands = Selection.of(registry, callable, true);
        assertThat(withCommands.commands()).hasSizeGreaterThan(280);
        assertThat(withCommands.functionPointers()).hasSizeGreaterThan(7);
        assertThat(registry.command("vkAllocateCommandBuffers")
                        .orElseThrow()
                        .parameters()
                        .get(2)
                        .countMember())
                .contains("pAllocateInfo->commandBufferCount");
        assertThat(registry.command("vkCmdDraw").orElseThrow().queues()).containsExactly("VK_QUEUE_GRAPHICS_BIT");
        assertThat(registry.parent("VkDisplayModeKHR")).contains("VkDisplayKHR");
        assertThat(registry.handles())
                .allMatch(handle -> registry.objectType(handle.name()).isPresent());
        assertThat(registry.extensions())
                .map(extension -> registry.extensionDetails(extension.name()).orElseThrow())
                .allMatch(details -> !details.nameConstants().isEmpty()
                        && !details.specVersionConstants().isEmpty());
        assertThat(registry.featureDemands())
                .allMatch(demand -> registry.struct(demand.struct()).isPresent());

        Selection family = Selection.of(registry, List.of());
        assertThat(List.of("VkAttachmentReference", "VkAttachmentReference2KHR", "VkRenderPassMultiviewCreateInfo"))
                .allMatch(family::contains);
        assertThat(registry.struct("VkRenderPassCreateInfo").orElseThrow().providers())
                .containsExactly(new Provider("VK_VERSION_1_0", List.of()));

        assertThat(registry.formats())
                .filteredOn(format -> format.hasComponent("D") || format.hasComponent("S"))
                .hasSize(7);
        assertThat(registry.features()).anyMatch(feature -> feature.name().equals("multiview"));
        assertThat(registry.limits()).anyMatch(limit -> limit.name().equals("maxMultiviewViewCount"));
        assertThat(registry.extensions()).anyMatch(extension -> extension.name().equals("VK_KHR_swapchain"));
        registry.sync()
                .ifPresent(sync -> assertThat(sync.stages())
                        .anyMatch(stage -> stage.queues().size() > 1));
    }
}
