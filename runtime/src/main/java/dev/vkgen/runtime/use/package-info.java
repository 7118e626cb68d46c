/** Says whether Vulkan reads a pointer that it sometimes ignores. */
@NullMarked
package dev.vkgen.runtime.use;

import org.jspecify.annotations.NullMarked;
