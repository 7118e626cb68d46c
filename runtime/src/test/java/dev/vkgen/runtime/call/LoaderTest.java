package dev.vkgen.runtime.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class LoaderTest {
    @Test
    void aMissingLoaderSaysWhatWasTriedAndWhatProvidesIt() {
        assertThatThrownBy(() -> Loader.getInstanceProcAddr(List.of("libno-such-loader.so.1")))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContainingAll("libno-such-loader.so.1", "Vulkan SDK");
    }

    @Test
    void eachPlatformHasItsNames() {
        assertThat(Loader.libraries("Windows 11", null)).startsWith("vulkan-1.dll");
        assertThat(Loader.libraries("FreeBSD", null)).startsWith("libvulkan.so.1");
        assertThat(Loader.libraries("Mac OS X", "/sdk"))
                .startsWith("libvulkan.1.dylib")
                .contains("/sdk/lib/libvulkan.1.dylib");
    }
}
