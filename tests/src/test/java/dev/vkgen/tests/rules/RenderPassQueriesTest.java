package dev.vkgen.tests.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.EnumValue;
import dev.vkgen.runtime.Mask;
import dev.vkgen.runtime.RenderPass;
import dev.vkgen.runtime.Struct;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.lang.foreign.Arena;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the prose of the specification says of attachment references. */
class RenderPassQueriesTest {
    @ParameterizedTest
    @FieldSource("dev.vkgen.spec.testing.Shared#RELEASES")
    void theAspectMaskIsIgnoredUnlessItIsOfAnInput(String release) {
        Bindings bindings = Releases.family(release);
        String pass = "a0.samples=4 a1 a2.format=D16_UNORM a2.samples=4 a3 s0.color0=0 s0.resolve0=1 s0.depth=2"
                + " s0.input0=3 s0.input1=UNUSED";
        String junk = " s0.color0.aspectMask=-1 s0.resolve0.aspectMask=-1 s0.depth.aspectMask=-1"
                + " s0.input1.aspectMask=-1";

        assertThat(new Sketch(bindings, 2, pass + junk).validate().violations()).isEmpty();
        assertThat(new Sketch(bindings, 2, pass + junk).validate("s0.color0").violations())
                .isEmpty();
        assertThat(query(bindings, 2, pass + junk)).isEqualTo(query(bindings, 2, pass));
        assertThat(new Sketch(bindings, 2, pass + " s0.input0.aspectMask=-1")
                        .validate()
                        .violations())
                .isNotEmpty()
                .allMatch(finding -> finding.path().equals("pSubpasses[0].pInputAttachments[0].aspectMask"));
    }

    @ParameterizedTest
    @CsvSource({
        "1, DEPTH_STENCIL_ATTACHMENT, , DEPTH_STENCIL_ATTACHMENT",
        "1, DEPTH_READ_ONLY_STENCIL_ATTACHMENT, , DEPTH_READ_ONLY_STENCIL_ATTACHMENT",
        "1, DEPTH_ATTACHMENT, , ",
        "2, GENERAL, , GENERAL",
        "2, DEPTH_ATTACHMENT, , ",
        "2, DEPTH_ATTACHMENT, STENCIL_READ_ONLY, STENCIL_READ_ONLY",
        "2, DEPTH_READ_ONLY, STENCIL_ATTACHMENT, STENCIL_ATTACHMENT",
        "2, DEPTH_STENCIL_READ_ONLY, STENCIL_ATTACHMENT, DEPTH_STENCIL_READ_ONLY",
        "2, STENCIL_ATTACHMENT, , STENCIL_ATTACHMENT"
    })
    void theChainedStencilLayoutCountsWhereTheLayoutIsOfDepthAlone(
            int version, String layout, @Nullable String chained, @Nullable String stencil) {
        String pass = "a0.format=D24_UNORM_S8_UINT s0.depth=0@" + layout
                + (chained == null ? "" : " s0.depth.stencil.stencilLayout=" + chained);
        for (String release : Shared.RELEASES) {
            var depth = query(Releases.family(release), version, pass)
                    .subpasses()
                    .getFirst()
                    .depthStencilAttachment()
                    .orElseThrow();
            assertThat(brief(depth.depthLayout())).isEqualTo(layout);
            assertThat(depth.stencilLayout().map(RenderPassQueriesTest::brief)).isEqualTo(Optional.ofNullable(stencil));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, R8_UNORM, '', COLOR",
        "1, D16_UNORM, '', DEPTH",
        "1, S8_UINT, '', STENCIL",
        "1, D24_UNORM_S8_UINT, '', DEPTH|STENCIL",
        "1, D24_UNORM_S8_UINT, aspects.aspect0.subpass=1 aspects.aspect0.aspectMask=STENCIL, STENCIL",
        "1, D24_UNORM_S8_UINT, aspects.aspect0.subpass=0 aspects.aspect0.aspectMask=STENCIL, DEPTH|STENCIL",
        "1, D24_UNORM_S8_UINT, aspects.aspect0.subpass=1 aspects.aspect0.inputAttachmentIndex=1, DEPTH|STENCIL",
        "1, R8_UNORM, s1.input0=UNUSED aspects.aspect0.subpass=1, 0",
        "2, D24_UNORM_S8_UINT, s1.input0.aspectMask=DEPTH, DEPTH",
        "2, D24_UNORM_S8_UINT, s1.input0.aspectMask=0, DEPTH|STENCIL",
        "2, R8_UNORM, s1.input0=UNUSED, 0"
    })
    void anInputIsReadThroughItsMaskOrElseWhole(int version, String format, String more, String aspects) {
        for (String release : Shared.RELEASES) {
            Bindings bindings = Releases.family(release);
            var pass = query(bindings, version, "a0.format=" + format + " s0.input0=0 s1.input1=0 " + more);
            assertThat(pass.subpasses()
                            .getLast()
                            .inputAttachments()
                            .getFirst()
                            .readableAspects()
                            .bits())
                    .as(release)
                    .isEqualTo(Shorthand.value(bindings.registry(), "VkImageAspectFlags", aspects));
        }
    }

    @Test
    void everyReferenceIsInItsPlace() {
        String pass = "a4 s0.input0=0 s0.color0=1 s0.color1=UNUSED s0.resolve0=2 s0.resolve1=UNUSED s0.depth=3"
                + " s0.depthResolve.target=4";
        var subpass = query(Releases.anyFamily(), 2, pass).subpasses().getFirst();

        assertThat(List.of(
                        subpass.inputAttachments(),
                        subpass.colorAttachments(),
                        subpass.resolveAttachments(),
                        subpass.depthStencilAttachment().stream().toList(),
                        subpass.depthStencilResolveAttachment().stream().toList()))
                .map(references -> references.stream()
                        .map(RenderPass.Reference::attachment)
                        .toList())
                .containsExactly(List.of(0), List.of(1, -1), List.of(2, -1), List.of(3), List.of(4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a0 s0.input0=1", "s0.colorAttachmentCount=1", "attachmentCount=1"})
    void aPassThatCannotBeReadIsRefused(String pass) {
        Bindings bindings = Releases.anyFamily();
        for (int version : List.of(1, 2)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> query(bindings, version, pass))
                    .withMessageContaining("Validate it");
        }
    }

    private static String brief(EnumValue layout) {
        return layout.toString().replace("VK_IMAGE_LAYOUT_", "").replace("_OPTIMAL", "");
    }

    /** The arena is closed before the answer is read, since it is a snapshot. */
    @SuppressWarnings("unchecked") // The generated method returns these types.
    private static RenderPass<EnumValue, Mask<?>> query(Bindings bindings, int version, String pass) {
        try (Arena arena = Arena.ofConfined()) {
            Struct info = new Sketch(bindings, version, pass).write(arena, "");
            return (RenderPass<EnumValue, Mask<?>>) bindings.load("Vulkan")
                    .getMethod("renderPass", info.getClass())
                    .invoke(null, info);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Vulkan has no renderPass", e);
        }
    }
}
