/** Reads Vulkan Profiles JSON, and works out the devices that each profile stands for. */
@NullMarked
package dev.vkgen.generator.profile;

import org.jspecify.annotations.NullMarked;
