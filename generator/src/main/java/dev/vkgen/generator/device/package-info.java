/** What a release and the specification say of every device: its features, its least limits and its mandatory formats. */
@NullMarked
package dev.vkgen.generator.device;

import org.jspecify.annotations.NullMarked;
