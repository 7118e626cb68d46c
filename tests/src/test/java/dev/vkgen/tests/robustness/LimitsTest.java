package dev.vkgen.tests.robustness;

import static dev.vkgen.runtime.memory.Memory.MAX_ELEMENTS;
import static dev.vkgen.tests.robustness.RandomStructs.UNREADABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Json;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.tests.Releases;
import java.lang.foreign.Arena;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs at and past the stated limits. Without the limits most would take hours, so the timeout is for a hang. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
    private static final int MAX_VIOLATIONS = 10_000;
    private static final int MANY = 70_000;
    private static final String SIZE_LIMIT = "VKGEN-size-limit";

    private final Arena arena = Arena.ofShared();
    private Bindings bindings = Releases.anyFamily();

    @AfterEach
    void free() {
        arena.close();
    }

    @ParameterizedTest
    @ValueSource(longs = {MAX_ELEMENTS + 1, Integer.MAX_VALUE, 0x8000_0000L, 0xFFFF_FFFFL})
    void aCountPastTheLimitIsAFindingAndItsArrayIsNotRead(long count) {
        List<String> arrays = new ArrayList<>();
        for (Struct struct : bindings.selection().structs()) {
            for (Member array : struct.members()) {
                if (array.pointers() > 0 && array.countMember().isPresent()) {
                    String counter = array.countMember().get();
                    Report report =
                            validate(struct.name(), "{%s: %d, %s: %d}", counter, count, array.name(), UNREADABLE);
                    assertThat(report.violations())
                            .filteredOn(finding -> finding.vuid().equals("VKGEN-count-limit"))
                            .extracting(Finding::path, Finding::conflict)
                            .containsExactly(tuple(counter, array.name() + " was not read"));
                    arrays.add(array.name());
                }
            }
        }
        assertThat(arrays).contains("pSubpasses", "pResolveAttachments", "pPreserveAttachments", "pViewMasks");
    }

    @Test
    void theLongestArrayIsRead() {
        long indices = arena.allocate(ValueLayout.JAVA_INT, MAX_ELEMENTS).address();
        int unused = -1;
        Memory.ALL.set(ValueLayout.JAVA_INT, indices + (MAX_ELEMENTS - 1L) * Integer.BYTES, unused);
        Report report = validate(
                "VkSubpassDescription",
                "{preserveAttachmentCount: %d, pPreserveAttachments: %d}",
                MAX_ELEMENTS,
                indices);

        assertThat(report.violations())
                .extracting(Finding::path)
                .containsExactly("pPreserveAttachments[" + (MAX_ELEMENTS - 1) + "]");
    }

    @Test
    void theAddressThatStandsForUnreadableMemoryCannotBeRead() {
        assertThatThrownBy(() -> validate("VkRenderPassCreateInfo2", "{subpassCount: 1, pSubpasses: %d}", UNREADABLE))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2"})
    void aValidPassWithManySubpassesIsReadToItsEnd(String version) {
        String type = "VkSubpassDescription" + version;
        long subpasses = many(type, "{}");
        assertThat(pass(version, subpasses).violations()).isEmpty();

        long last = subpasses + (MANY - 1L) * struct(type).size();
        Memory.ALL.set(
                ValueLayout.JAVA_INT,
                last + struct(type).member("flags").orElseThrow().offset(),
                1 << 30);
        assertThat(pass(version, subpasses).violations())
                .extracting(Finding::path)
                .containsExactly("pSubpasses[" + (MANY - 1) + "].flags");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2"})
    void oneCheckCannotPileUpViolations(String version) {
        long wrong = many("VkAttachmentReference" + version, "{attachment: 7, layout: 12345}");
        Report report = pass(version, sharing(version, wrong));

        assertThat(report.violations()).hasSize(MAX_VIOLATIONS + 1);
        assertStopped(report);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2"})
    void sharedArraysWithNoFaultEndAtTheTotal(String version) {
        long unused = many("VkAttachmentReference" + version, "{attachment: 'VK_ATTACHMENT_UNUSED'}");
        Report report = pass(version, sharing(version, unused));

        assertThat(report.violations()).hasSizeLessThan(100);
        assertStopped(report);
    }

    /** No struct is visited after the last of these arrays, so the total must be noticed there. */
    @Test
    void aPassThatEndsJustPastTheTotalSaysSo() {
        long indices = arena.allocate(ValueLayout.JAVA_INT, MANY).address();
        long subpasses =
                many("VkSubpassDescription", "{preserveAttachmentCount: %d, pPreserveAttachments: %d}", MANY, indices);

        assertStopped(validate(
                "VkRenderPassCreateInfo",
                "{pAttachments: [{format: 'VK_FORMAT_R8_UNORM', samples: 1, loadOp: 2, finalLayout: 1}], subpassCount: %d, pSubpasses: %d}",
                Memory.MAX_TOTAL / MANY + 1,
                subpasses));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, NextChain.MAX_LENGTH, 2 * NextChain.MAX_LENGTH})
    void everyReferenceMayShareOneCyclicChain(int length) {
        long last = write("VkBaseInStructure", "{sType: -1}");
        long first = last;
        for (int i = 1; i < length; i++) {
            first = write("VkBaseInStructure", "{sType: -1, pNext: %d}", first);
        }
        Memory.ALL.set(ValueLayout.JAVA_LONG, last + NextChain.LINK, first);
        long references = many("VkAttachmentReference2", "{pNext: %d, attachment: 'VK_ATTACHMENT_UNUSED'}", first);
        Report report = pass("2", sharing("2", references));

        assertThat(report.violations()).extracting(Finding::vuid).contains("VKGEN-pNext-endless");
        assertStopped(report);
    }

    @Test
    void everyNameMayShareOneHugeString() {
        bindings = Releases.whole(Releases.NEWEST);
        MemorySegment text = arena.allocate(Memory.MAX_STRING);
        text.asSlice(0, Memory.MAX_STRING - 1).fill((byte) 'a');
        MemorySegment names = arena.allocate(ValueLayout.JAVA_LONG, MANY);
        for (int i = 0; i < MANY; i++) {
            names.setAtIndex(ValueLayout.JAVA_LONG, i, text.address());
        }

        assertStopped(validate(
                "VkInstanceCreateInfo",
                "{enabledExtensionCount: %d, ppEnabledExtensionNames: %d}",
                MANY,
                names.address()));
    }

    private static void assertStopped(Report report) {
        assertThat(report.violations())
                .extracting(Finding::vuid)
                .containsOnlyOnce(SIZE_LIMIT)
                .endsWith(SIZE_LIMIT);
        assertThat(report.toString()).contains("nothing from here on was checked");
    }

    /** Many subpasses, which all have the same array as their inputs and their colour attachments. */
    private long sharing(String version, long references) {
        return many(
                "VkSubpassDescription" + version,
                "{inputAttachmentCount: %1$d, pInputAttachments: %2$d, colorAttachmentCount: %1$d, pColorAttachments: %2$d}",
                MANY,
                references);
    }

    private Report pass(String version, long subpasses) {
        return validate("VkRenderPassCreateInfo" + version, "{subpassCount: %d, pSubpasses: %d}", MANY, subpasses);
    }

    /** An array of many copies of a struct. */
    private long many(String type, String json, Object... values) {
        int size = struct(type).size();
        MemorySegment element = Memory.ALL.asSlice(write(type, json, values), size);
        MemorySegment array = arena.allocate((long) size * MANY, Long.BYTES);
        array.elements(MemoryLayout.sequenceLayout(size, ValueLayout.JAVA_BYTE))
                .forEach(slot -> slot.copyFrom(element));
        return array.address();
    }

    private Report validate(String type, String json, Object... values) {
        return bindings.validator(Device.builder().build()).validate(bindings.view(type, write(type, json, values)));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private long write(String type, String json, Object... values) {
        return StructWriter.completing(bindings.registry(), arena).write(type, Json.parse(json.formatted(values)));
    }

    private Struct struct(String name) {
        return bindings.registry().struct(name).orElseThrow();
    }
}
