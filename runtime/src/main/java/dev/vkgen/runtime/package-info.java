/** What programs use beside the generated classes: views, allocation, device descriptions and validation. */
@NullMarked
package dev.vkgen.runtime;

import org.jspecify.annotations.NullMarked;
