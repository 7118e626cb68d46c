package dev.vkgen.bench.cold;

import dev.vkgen.bench.warm.DeferredPass;
import java.lang.foreign.Arena;
import vk.Vulkan;

/** Describes a device, builds the deferred pass and validates it. */
public final class FirstValidation {
    private FirstValidation() {}

    public static void main(String[] args) {
        try (Arena arena = Arena.ofConfined()) {
            Vulkan.validator(DeferredPass.device())
                    .validate(DeferredPass.build(arena))
                    .throwIfInvalid();
        }
    }
}
