/** Graphics pipelines, draws, and the members that Vulkan ignores. */
@NullMarked
package dev.vkgen.tests.pipelines;

import org.jspecify.annotations.NullMarked;
