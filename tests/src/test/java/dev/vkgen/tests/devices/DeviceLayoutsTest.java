package dev.vkgen.tests.devices;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.testing.Abi;
import dev.vkgen.tests.Releases;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Sets one member at a time where the C compiler puts it, and asks the reader what it finds. */
class DeviceLayoutsTest {
    private final Bindings bindings = Releases.family(Releases.NEWEST);
    private final Arena arena = Arena.ofConfined();
    private final Chains chains = new Chains(bindings, arena);

    private record Slot(String struct, String member, int offset) {}

    @AfterEach
    void free() {
        arena.close();
    }

    @Test
    void findsEveryFeature() throws IOException {
        List<Slot> slots = words("VkPhysicalDeviceFeatures2", "VkPhysicalDeviceFeatures");
        assertThat(slots).hasSizeGreaterThan(600);
        for (Slot slot : slots) {
            long struct = chains.write(slot.struct(), "{}");
            Memory.ALL.set(JAVA_INT, struct + slot.offset(), 1);
            String pointer = slot.struct().equals("VkPhysicalDeviceFeatures") ? "pEnabledFeatures" : "pNext";

            Device device = chains.reader()
                    .deviceCreateInfo(chains.device("{" + pointer + ": " + struct + "}"))
                    .build();

            var member = bindings.registry()
                    .struct(slot.struct())
                    .orElseThrow()
                    .member(slot.member())
                    .orElseThrow();
            assertThat(device.features())
                    .as("%s", slot)
                    .contains(slot.member())
                    .hasSize(1 + member.aliases().size());
        }
    }

    @Test
    void findsEveryChainedLimit() throws IOException {
        String everything = bindings.registry().extensions().stream()
                .map(Extension::name)
                .collect(Collectors.joining("', '", "{ppEnabledExtensionNames: ['", "']}"));
        var reader = chains.reader().deviceCreateInfo(chains.device(everything));
        List<Slot> slots = words("VkPhysicalDeviceProperties2", "");
        assertThat(slots).hasSizeGreaterThan(500);
        // As a float, these bits are 2.
        int mark = 0x4000_0000;
        for (Slot slot : slots) {
            long struct = chains.write(slot.struct(), "{}");
            Memory.ALL.set(JAVA_INT, struct + slot.offset(), mark);

            Device device = reader.properties(chains.properties(4, struct)).build();

            assertThat(device.limits().get(slot.member())).as("%s", slot).isIn((long) mark, 2.0);
        }
    }

    /** The 32-bit members of one core struct and of the structs that extend a head. */
    private List<Slot> words(String head, String core) throws IOException {
        List<String> chained = bindings.registry().extendedBy(head);
        return Abi.rows(Releases.NEWEST, "layouts.tsv").stream()
                .map(row -> row.split("\t", -1))
                .filter(cells -> cells[0].equals(core) || chained.contains(cells[0]))
                .filter(cells -> cells[2].equals("32") && !cells[1].equals("sType"))
                .map(cells -> new Slot(cells[0], cells[1], Integer.parseInt(cells[3]) / Byte.SIZE))
                .filter(slot -> bindings.registry()
                                .struct(slot.struct())
                                .orElseThrow()
                                .member(slot.member())
                                .orElseThrow()
                                .type()
                                .scalar()
                        != null)
                .toList();
    }
}
