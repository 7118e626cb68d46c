package com.example;

import static org.junit.jupiter.api.Assertions.*;

import com.example.vk.*;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.ValidationException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the program's own drawing code with no driver, on the devices in {@code src/profiles}. */
class DryRunTest {
    @ParameterizedTest
    @ValueSource(strings = {"VP_EXAMPLE_old_phone", "VP_EXAMPLE_laptop", "VP_EXAMPLE_desktop"})
    void aRenderPassIsValidOnEveryTarget(String name) {
        assertEquals(256 * 256, draw(Profiles.ALL.get(name), Triangle.Style.RENDER_PASS, 256).length);
    }

    @Test
    void dynamicRenderingNeedsMoreThanThePhone() {
        for (Device device : List.of(Profiles.VP_EXAMPLE_LAPTOP, Profiles.VP_EXAMPLE_DESKTOP)) {
            draw(device, Triangle.Style.DYNAMIC_RENDERING, 256);
        }

        var refusal = assertThrows(
                ValidationException.class,
                () -> draw(Profiles.VP_EXAMPLE_OLD_PHONE, Triangle.Style.DYNAMIC_RENDERING, 256));

        assertTrue(refusal.getMessage().contains("VK_VERSION_1_3 or VK_KHR_dynamic_rendering"), refusal::getMessage);
    }

    @Test
    void aLargePictureIsTooWideForThePhone() {
        draw(Profiles.VP_EXAMPLE_DESKTOP, Triangle.Style.RENDER_PASS, 4097);

        var refusal = assertThrows(
                ValidationException.class, () -> draw(Profiles.VP_EXAMPLE_OLD_PHONE, Triangle.Style.RENDER_PASS, 4097));

        assertTrue(refusal.getMessage().contains("4096"), refusal::getMessage);
    }

    /** A call that breaks a rule throws. Nothing is drawn, so the pixels say nothing. */
    private static int[] draw(Device target, Triangle.Style style, int size) {
        try (DeviceCommands device = Vulkan.dryRun(target)) {
            return Offscreen.draw(device, style, size);
        }
    }
}
