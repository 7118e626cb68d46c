/** Reads device descriptions, and binds them to a release. For generated code: programs should not call it. */
@NullMarked
package dev.vkgen.runtime.device;

import org.jspecify.annotations.NullMarked;
