package com.example;

import static java.lang.foreign.MemorySegment.NULL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vkgen.runtime.Finding;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class LavapipeTest {
    private final LayerMessages layer = new LayerMessages();

    @Test
    void rendersThroughACheckedPassWhileTheLayerStaysSilent() {
        byte[] pixels;
        try (Gpu gpu = new Gpu(layer)) {
            pixels = new Painter(gpu).paint();
        }

        String red = "ff0000ff";
        String blue = "0000ffff";
        assertEquals((red + red + blue + blue).repeat(2), HexFormat.of().formatHex(pixels));
        assertEquals(List.of(), layer.all());
    }

    /** Shows that the silence above means something. */
    @Test
    void theLayerSpeaksOfABrokenPassAndNamesTheSameRule() {
        String rule = "VUID-VkSubpassDependency2-srcSubpass-03084";
        try (Gpu gpu = new Gpu(layer)) {
            var pass = TwoSubpasses.describe(gpu.arena);
            pass.pDependencies().get(0).srcSubpass(1).dstSubpass(0);

            List<Finding> findings = gpu.validator.validate(pass).violations();
            assertEquals(List.of(rule), findings.stream().map(Finding::vuid).toList());

            assertThrows(
                    IllegalStateException.class, () -> gpu.vk.create("vkCreateRenderPass2", gpu.device, pass, NULL));
            assertTrue(
                    layer.all().stream().anyMatch(message -> message.startsWith(rule)),
                    layer.all().toString());
        }
    }
}
