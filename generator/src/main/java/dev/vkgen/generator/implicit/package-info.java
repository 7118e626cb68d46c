/** The checks of the rules that Khronos derives from {@code vk.xml}. They read memory as compiled sentences do. */
@NullMarked
package dev.vkgen.generator.implicit;

import org.jspecify.annotations.NullMarked;
