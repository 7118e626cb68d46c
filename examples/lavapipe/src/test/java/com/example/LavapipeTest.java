package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.vk.Vulkan;
import dev.vkgen.runtime.Finding;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class LavapipeTest {
    private final List<String> layer = new ArrayList<>();

    @Test
    void rendersWithCheckedCallsWhileTheLayerStaysSilent() {
        byte[] pixels;
        try (Gpu gpu = new Gpu(Vulkan.load().checked(), layer::add)) {
            pixels = new Painter(gpu).paint();
        }

        String red = "ff0000ff";
        String blue = "0000ffff";
        assertEquals((red + red + blue + blue).repeat(2), HexFormat.of().formatHex(pixels));
        assertEquals(List.of(), layer);
    }

    /** Shows that the silence above means something. With a listener, the bad call goes on to the layer. */
    @Test
    void theLayerSpeaksOfABrokenPassAndNamesTheSameRule() {
        String rule = "VUID-VkSubpassDependency2-srcSubpass-03084";
        List<Finding> findings = new ArrayList<>();
        try (Gpu gpu = new Gpu(Vulkan.load().checked(report -> findings.addAll(report.violations())), layer::add)) {
            var pass = TwoSubpasses.describe(gpu.arena);
            pass.pDependencies().get(0).srcSubpass(1).dstSubpass(0);

            gpu.device.vkDestroyRenderPass(gpu.device.vkCreateRenderPass2(pass));
        }

        assertEquals(List.of(rule), findings.stream().map(Finding::vuid).toList());
        assertTrue(layer.stream().anyMatch(message -> message.startsWith(rule)), layer.toString());
    }
}
